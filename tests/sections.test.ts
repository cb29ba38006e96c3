import { describe, expect, it } from 'vitest';
import {
  asJson,
  faultOf,
  judgeOf,
  latexOf,
  numberOf,
  renderStrictly,
  UGLY,
} from './support/engine';
import { seeded } from './support/random-beam';
import { byStrips } from './support/strips';

const ask = (...names) => Object.fromEntries(names.map((quantity) => [quantity, { quantity }]));
const answer = (section, q, more) =>
  asJson({ section, find: { q: typeof q === 'string' ? { quantity: q } : q }, ...more }).answers.q;
const rectangle = (width, height, more) => ({ shape: 'rectangle', width, height, ...more });
const circle = (radius, more) => ({ shape: 'circle', radius, ...more });

describe('a random polygon', () => {
  it.each(Array.from({ length: Number(process.env.SEEDS ?? 24) }, (_, seed) => seed))(
    'agrees with numerical integration: seed %i',
    (seed) => {
      const { int, chance } = seeded(seed);
      const [count, z, y] = [int(5, 10), int(-30, 30), int(-30, 30)];
      const points = Array.from({ length: count }, (_, k) => [
        int(20, 60),
        (2 * Math.PI * (k + int(0, 5) / 10)) / count,
      ]).map(([r, angle]) => [
        z + Math.round(r * Math.cos(angle)),
        y + Math.round(r * Math.sin(angle)),
      ]);
      if (chance(0.5)) points.reverse();
      const hole =
        seed % 3
          ? undefined
          : circle(int(3, 6), { centre: [z + int(-2, 2), y + int(-2, 2)], hole: true });
      const [Mz, My] = [int(-9, 9) * 1e5 + 1, int(-9, 9) * 1e5];
      const wanted = byStrips([{ points }, ...(hole ? [hole] : [])]);
      const json = asJson({
        section: { parts: [{ shape: 'polygon', points }, ...(hole ? [hole] : [])], Mz, My },
        find: ask(
          ...Object.keys(wanted),
          'max-tension',
          'max-compression',
          'neutral-axis-angle',
          'I-max',
          'I-min',
          'principal-angle',
        ),
      });
      const value = (id) => json.answers[id].value;
      for (const [id, number] of Object.entries(wanted))
        expect(Math.abs(value(id) - number), id).toBeLessThan(
          1e-5 * (Math.abs(number) + (id === 'Iyz' ? wanted.Iz : 1)),
        );

      // The stress is linear, and its moments must be the ones applied.
      const { Iz, Iy, Iyz } = wanted;
      const [a, b] = [
        (-Mz * Iy - My * Iyz) / (Iz * Iy - Iyz ** 2),
        (My * Iz + Mz * Iyz) / (Iz * Iy - Iyz ** 2),
      ];
      expect([-(a * Iz + b * Iyz) / Mz, (a * Iyz + b * Iy - My) / 1e5]).toEqual([
        expect.closeTo(1),
        expect.closeTo(0),
      ]);
      const stresses = points.map(
        (point) => a * (point[1] - wanted['centroid-y']) + b * (point[0] - wanted['centroid-z']),
      );
      expect([
        value('max-tension') / Math.max(...stresses),
        value('max-compression') / Math.min(...stresses),
      ]).toEqual([1, 1].map((one) => expect.closeTo(one, 4)));
      expect(value('neutral-axis-angle')).toBeCloseTo(Math.atan(-b / a), 4);
      const about = (angle) =>
        Iz * Math.cos(angle) ** 2 + Iy * Math.sin(angle) ** 2 - Iyz * Math.sin(2 * angle);
      const all = Array.from({ length: 2000 }, (_, k) => about((Math.PI * k) / 2000));
      expect([
        Math.max(...all) / value('I-max'),
        Math.min(...all) / value('I-min'),
        about(value('principal-angle')) / value('I-max'),
      ]).toEqual([1, 1, 1].map((one) => expect.closeTo(one, 4)));
      for (const latex of latexOf(json))
        expect([renderStrictly(latex).length > 0, UGLY.test(latex) && latex]).toEqual([
          true,
          false,
        ]);
    },
  );
});

describe('a textbook section', () => {
  const VALUES = { b: 6, h: 10, t: 1, s: 0.5, r: 3, B: 8, H: 13, M: 7, E: 11 };
  const triangle = {
    shape: 'polygon',
    points: [
      [0, 0],
      ['b', 0],
      [0, 'h'],
    ],
  };
  const I = { shape: 'I', width: 'b', height: 'h', flange: 't', web: 's' };
  it.each([
    [[rectangle('b', 'h')], 'Iz', 'b*h^3/12'],
    [[rectangle('b', 'h')], 'shape-factor', '3/2'],
    [[rectangle('b', 'h')], 'max-tension', '6*M/(b*h^2)'],
    [[rectangle('b', 'h')], 'radius-of-curvature', 'E*b*h^3/(12*M)'],
    [[rectangle('b', 'h')], { quantity: 'strain', at: [0, 'h/2'] }, '-6*M/(E*b*h^2)'],
    [[circle('r')], 'shape-factor', '16/(3*pi)'],
    [[circle('r')], 'max-compression', '-4*M/(pi*r^3)'],
    [[triangle], 'Iyz', '-b^2*h^2/72'],
    [[triangle], 'plastic-modulus', 'b*h^2*(2 - sqrt(2))/6'],
    [[I], 'Iz', '(b*h^3 - (b - s)*(h - 2*t)^3)/12'],
    [[I], 'plastic-modulus', 'b*t*(h - t) + s*(h - 2*t)^2/4'],
    [
      [{ ...I, shape: 'channel' }],
      'centroid-z',
      '(b^2*t + s^2*(h - 2*t)/2)/(2*b*t + s*(h - 2*t)) - b/2',
    ],
    [
      [{ ...I, shape: 'tee' }],
      'centroid-y',
      '(b*t*(h - t/2) + s*(h - t)^2/2)/(b*t + s*(h - t)) - h/2',
    ],
    [
      [{ shape: 'angle', width: 'b', height: 'h', thickness: 't' }],
      'Iyz',
      '-b*h*t*(b - t)*(h - t)/(4*(b + h - t))',
    ],
    [
      [{ shape: 'box', width: 'b', height: 'h', thickness: 't' }],
      'section-modulus',
      '(b*h^3 - (b - 2*t)*(h - 2*t)^3)/(6*h)',
    ],
    [[{ shape: 'tube', radius: 'r', thickness: 't' }], 'plastic-modulus', '4*(r^3 - (r - t)^3)/3'],
    [
      [rectangle('B', 'H'), rectangle('b', 'h', { hole: true })],
      'max-tension',
      '6*M*H/(B*H^3 - b*h^3)',
    ],
  ])('is solved in symbols: example %#', (parts, q, wanted) => {
    expect(
      numberOf(answer({ parts, Mz: 'M' }, q).expr, VALUES) / numberOf(wanted, VALUES),
    ).toBeCloseTo(1, 12);
  });

  it('has no fibre at a corner that a hole cuts away', () => {
    const cut = {
      parts: [rectangle(6, 10), rectangle(5, 9, { centre: [0.5, 0.5], hole: true })],
      Mz: -3,
      My: 2,
    };
    const angle = { ...cut, parts: [{ shape: 'angle', width: 6, height: 10, thickness: 1 }] };
    expect(answer(cut, 'max-tension').value).toBeCloseTo(answer(angle, 'max-tension').value, 12);
  });

  it('takes a moment by its size and angle', () => {
    const section = { parts: [rectangle('200 mm', '400 mm')], M: '12 kN*m', angle: '30 deg' };
    expect(Math.tan(answer(section, 'neutral-axis-angle').value)).toBeCloseTo(
      4 * Math.tan(Math.PI / 6),
      12,
    );
  });

  it('is transformed to its first material', () => {
    // Timber 150 × 150 on a steel plate 150 × 20, with n = 50/3: the centroid is 36.38 mm up, and I is 9.358×10⁶ mm⁴ of steel.
    const section = {
      parts: [
        rectangle('150 mm', '150 mm', { centre: [0, '95 mm'], E: '12 GPa' }),
        rectangle('150 mm', '20 mm', { centre: [0, '10 mm'], E: '200 GPa' }),
      ],
      Mz: '2 kN*m',
    };
    const joint = { quantity: 'stress', at: [0, '20 mm'] };
    expect([
      answer(section, 'centroid-y').value * 1e3,
      (answer(section, 'Iz').value * 1e6 * 12) / 200,
    ]).toEqual([expect.closeTo(36.38, 2), expect.closeTo(9.358, 3)]);
    expect(
      ['max-tension', 'max-compression', { ...joint, part: 0 }, { ...joint, part: 1 }].map(
        (q) => answer(section, q).value / 1e6,
      ),
    ).toEqual([7.78, -1.71, 0.21, 3.5].map((stress) => expect.closeTo(stress, 2)));
    expect(faultOf({ section, find: { joint } }).message).toMatch(/Two materials meet/);
  });

  it('may have a core of another material in a hole', () => {
    const parts = [circle(2, { E: 1 }), circle(1, { hole: true }), circle(1, { E: 5 })];
    expect(answer({ parts }, 'Iz').value).toBeCloseTo((Math.PI * (16 - 1 + 5)) / 4, 12);
  });
});

describe('a section beside a beam', () => {
  const span = (more) => ({
    length: '6 m',
    supports: [
      { type: 'pin', at: 0 },
      { type: 'roller', at: '6 m' },
    ],
    loads: [{ type: 'distributed', value: '10 kN/m' }],
    ...more,
  });

  it('gives the beam its I, in symbols too', () => {
    const beam = {
      length: 'L',
      supports: [{ type: 'fixed', at: 0 }],
      loads: [{ type: 'point', at: 'L', value: 'P' }],
    };
    const file = {
      beam,
      section: { parts: [rectangle('b', 'h')] },
      find: { v: { quantity: 'deflection', at: 'L' }, stress: { quantity: 'max-tension' } },
    };
    const values = { L: 2, P: 3, E: 5, b: 7, h: 11 };
    const { v, stress } = asJson(file).answers;
    expect([numberOf(v.expr, values), numberOf(stress.expr, values)]).toEqual(
      ['-4*P*L^3/(E*b*h^3)', '6*P*L/(b*h^2)'].map((wanted) =>
        expect.closeTo(numberOf(wanted, values), 14),
      ),
    );
    expect(
      ['-4PL^3/Ebh^3', '-PL^3/3EI', '-4PL^3/Ehb^3'].map(
        (text) => judgeOf(file, 'v')(text).diagnosis,
      ),
    ).toEqual([undefined, undefined, 'axes-swapped']);
  });

  it('tries the greatest moment of each sign', () => {
    // M runs from −20 to +35.556 kN·m. The tee has its centroid 80 mm up, 40 mm from the top, and I = 16/3 × 10⁶ mm⁴.
    const section = {
      parts: [{ shape: 'tee', width: '100 mm', height: '120 mm', flange: '20 mm', web: '20 mm' }],
    };
    const { answers } = asJson({
      given: { E: '200 GPa' },
      beam: span({ length: '8 m' }),
      section,
      find: {
        ...ask('max-tension', 'max-compression'),
        top: { quantity: 'stress', at: [0, '60 mm'], x: '6 m' },
      },
    });
    expect(Object.values(answers).map(({ value }) => value / 1e6)).toEqual(
      [533.333, -300, 150].map((stress) => expect.closeTo(stress, 2)),
    );
  });

  it('gives a plastic moment, from its yield stress', () => {
    const file = {
      beam: span(),
      section: { parts: [rectangle('50 mm', '200 mm')], yield: '270 MPa' },
      find: ask('collapse-factor'),
    };
    expect(asJson(file).answers['collapse-factor'].value).toBeCloseTo(135 / 45, 12);
  });

  it('is picked from a list: the lightest that is strong enough and stiff enough', () => {
    // M = 45 kN·m needs S = 300×10³ mm³, and span/360 needs I = 50.6×10⁶ mm⁴.
    const candidates = [
      ['heavy', 90, 600, 50],
      ['weak', 60, 290, 20],
      ['floppy', 50, 400, 25],
      ['W310×28', 54, 350, 28],
    ].map(([name, I, S, weight]) => ({
      name,
      I: `${I}e6 mm^4`,
      S: `${S}e3 mm^3`,
      weight: `${weight} kg/m`,
    }));
    const file = {
      given: { E: '200 GPa' },
      beam: span(),
      find: { q: { quantity: 'lightest-section', allowable: '150 MPa', candidates } },
    };
    expect(asJson(file).answers.q).toMatchObject({ choice: 'W310×28', value: 3 });
    expect(['w310 x 28', 'heavy', 'any'].map((text) => judgeOf(file, 'q')(text).verdict)).toEqual([
      'correct',
      'incorrect',
      'invalid',
    ]);
    expect(faultOf({ ...file, find: { q: { ...file.find.q, allowable: '50 MPa' } } }).code).toBe(
      'no-solution',
    );
  });
});

describe('the working of a section', () => {
  const latex = (file) => latexOf(asJson(file)).join('\n');

  it('is in numbers where a formula would hide a unit in its coefficient', () => {
    // The beam is in metres and the section in millimetres: 4 kN·m at 80 mm, over 16/3 × 10⁶ mm⁴.
    const { steps, answers } = asJson({
      given: { L: '2 m', P: '2 kN' },
      beam: {
        length: 'L',
        supports: [{ type: 'fixed', at: 0 }],
        loads: [{ type: 'point', at: 'L', value: 'P' }],
      },
      section: {
        parts: [{ shape: 'tee', width: '100 mm', height: '120 mm', flange: '20 mm', web: '20 mm' }],
      },
      find: { q: { quantity: 'max-compression' } },
    });
    expect(answers.q.value / 1e6).toBeCloseTo(-60, 9);
    expect(steps.find(({ id }) => id === 'answer-q').latex.join()).toMatch(/4000000.*80.*60.*MPa/);
  });

  it('leaves π alone among symbols', () => {
    const section = { parts: [{ shape: 'tube', radius: 'r', thickness: 't' }], Mz: 'M' };
    expect(latex({ section, find: ask('Iz', 'max-tension') })).not.toContain('approx');
  });
});

describe('a faulty section', () => {
  const polygon = (...points) => ({ shape: 'polygon', points });
  it.each([
    [[rectangle(2, 2), rectangle(2, 2, { centre: [1.99, 0] })], /Parts 0 and 1.* overlap/],
    [[rectangle(10, 1), rectangle(1, 10)], /overlap/],
    [[circle(1), circle(1, { centre: [1.4, 1.4] })], /overlap/],
    [[polygon([0, 0], [2, 2], [2, 0], [0, 2])], /crosses/],
    [[polygon([0, 0], [1, 1], [2, 2])], /no area|crosses/],
    [[rectangle(2, 2), circle(0.5, { centre: [5, 0], hole: true })], /hole lies outside/],
    [[rectangle(2, 2), circle(0.5, { centre: [0.501, 0], hole: true })], /hole lies outside/],
    [
      [rectangle(4, 4), circle(1, { hole: true }), rectangle(1, 3, { hole: true })],
      /Two holes overlap/,
    ],
    [[rectangle(2, 2), rectangle(2, 2, { hole: true })], /nothing of the section/],
    [[circle(1, { hole: true })], /at least one part/],
    [[rectangle(0, 2)], /more than zero/],
    [[{ shape: 'box', width: 2, height: 9, thickness: 1 }], /no room/],
  ])('is refused: example %#', (parts, message) => {
    expect(faultOf({ section: { parts } })).toMatchObject({
      code: 'invalid',
      message: expect.stringMatching(message),
    });
  });

  it('is not one whose parts only touch', () => {
    const parts = [
      rectangle(2, 2),
      circle(1, { hole: true }),
      circle(1, { centre: [2, 0] }),
      polygon([-1, 1], [1, 1], [0, 2], [-1, 1]),
    ];
    expect(answer({ parts }, 'area').value).toBeCloseTo(5, 12);
  });

  it('has no stress outside itself', () => {
    expect(
      faultOf({
        section: { parts: [circle(1)], Mz: 1 },
        find: { q: { quantity: 'stress', at: [1, 1] } },
      }).message,
    ).toMatch(/not in the section/);
  });
});

it('works a polygon out in triangles, whichever way round it is listed', () => {
  // A 3 by 2 rectangle: bh³/3 = 8 about its base, and bh³/12 = 2 about its centroid.
  const points = [
    [1, 1],
    [4, 1],
    [4, 3],
    [1, 3],
  ];
  const [forward, backward] = [points, [points[0], ...points.slice(1).reverse()]].map((points) =>
    latexOf(asJson({ section: { parts: [{ shape: 'polygon', points }] }, find: ask('Iz') }))
      .join('\n')
      .replace(/\\left|\\right|\\,| /g, ''),
  );
  expect(forward).toContain('=3+3=6');
  expect(forward).toContain('=8-(6)(1)^{2}=2');
  expect(backward).toBe(forward);
});
