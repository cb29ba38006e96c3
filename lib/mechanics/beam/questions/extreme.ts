import { attempt } from '../../../algebra/budget';
import * as ex from '../../../algebra/expr';
import type { Equation, Expr } from '../../../algebra/expr';
import { substitute } from '../../../algebra/functions';
import { approximate } from '../../../algebra/numeric';
import type { Scalar } from '../../../algebra/scalar';
import { valueAt } from '../../../algebra/series';
import { prose, type Prose } from '../../../derivation/prose';
import type { Substep } from '../../../derivation/step';
import { chain } from '../../../derivation/writer';
import { FlexureError } from '../../../errors';
import { LENGTH } from '../../../notation/dimension';
import { type Extreme, type Field, FIELD_DIMENSIONS, type Stretch } from '../../../problem/model';
import type { Context } from '../context';
import { type Derived, FIELD_NAMES } from '../working';
import type { Exact, Result } from '../../answer';
import { type Branch, describeTest } from './cases';
import { clip } from './peaks';
import { isUnwieldy, ROOT_WORK } from './roots';
import { type Candidate, Search } from './search';

const GRADIENTS: Readonly<Record<Field, string>> = {
  deflection: 'the slope is zero',
  slope: 'the curvature is zero',
  moment: 'the shear force is zero',
  shear: 'the load is zero',
};

const MOST_RIVALS = 8;
const PLACE = ex.label('x_max');

/** The place and size of a greatest value, and the step that found the place. */
export interface Summit {
  readonly position: Result;
  readonly value: Result;
  /** The function with the place put in, where that is readable. */
  readonly working: readonly Expr[];
  readonly step: string;
  readonly marks: readonly string[];
}

function resultOf(
  context: Context,
  branches: readonly Branch<Candidate>[],
  read: (winner: Candidate) => Exact,
): Result {
  if (branches.length === 1) return { kind: 'value', ...read(branches[0].winner) };
  const cases = branches.map(({ tests, winner }) => {
    return { ...read(winner), tests, when: tests.map((test) => describeTest(context.write, test)) };
  });
  return { kind: 'cases', cases };
}

/** The function that vanishes at a candidate, set to zero in its piece; then the root that lies there. */
function solving(
  context: Context,
  search: Search,
  candidate: Candidate,
  name: Expr,
  vanishing: 'heights' | 'gradients',
  divisor: Scalar,
): Equation[] {
  const { from, to, terms, frame } = search.landscape[vanishing][candidate.index].piece;
  const write = frame?.direction === 1 ? context.write.inFrame(frame) : context.write;
  const zero = {
    ...chain(name, write.factoredSeries(terms, divisor), ex.ZERO),
    when: [write.range(from, to)],
  };
  return candidate.place
    ? [zero, write.result([context.write.variable], candidate.place.value, LENGTH)]
    : [zero];
}

function gradientName(context: Context, field: Field): Expr {
  if (field === 'deflection') return context.label('slope');
  return context.label(field, undefined, { primes: field === 'slope' ? 2 : 1 });
}

/** The other peaks, where they are there for every value of the symbols. */
function rivalsOf(search: Search, winner: Candidate): Candidate[] {
  const [first, ...others] = search.points().slice(0, 24);
  const peaks = search.landscape.peaks(first).filter(({ height }) => height !== 0);
  if (peaks.length > MOST_RIVALS) return [];
  const elsewhere = others.map((point) =>
    search.landscape.peaks(point).map((peak) => search.identify(peak, point)),
  );
  return peaks
    .map((peak) => search.identify(peak, first))
    .filter(
      (rival) =>
        rival !== winner &&
        elsewhere.every((there) => there.includes(rival)) &&
        search.heightOf(rival),
    );
}

export function findExtreme(
  context: Context,
  { curve, step: source }: Derived,
  { field, ...range }: Omit<Extreme, 'kind' | 'wants'>,
): Summit {
  const { write, order } = context;
  const search = new Search(clip(curve.pieces, range, order), order, 'peaks');
  const branches = search.decide();
  const typical = order.typical();
  const winners = branches?.map(({ winner }) => winner) ?? [
    search.identify(search.best(typical)[0], typical),
  ];
  const exact = (winner: Candidate, value: Scalar): Exact => ({
    value,
    restsOnGiven: winner.place?.restsOnGiven || search.isLevelByChance(winner),
  });
  const heightOf = (candidate: Candidate): Scalar =>
    search
      .heightOf(candidate)!
      .over(candidate.place?.restsOnGiven ? substitute(curve.divisor, order.given) : curve.divisor);
  const nameAt = ({ place, side, index, isInside }: Candidate): Expr => {
    const jumps =
      !isInside &&
      search.landscape.jumpsAfter(side === 'left' ? index : Math.max(index - 1, 0), typical);
    const isEdge = side === 'right' && index === 0;
    const where = place!.value.atoms.every(({ kind }) => kind === 'symbol')
      ? write.length(place!.value)
      : context.setting.typesetter.decimal(place!.value);
    return context.label(field, where, { side: jumps && !isEdge ? side : undefined });
  };
  const [winner] = winners;
  const isSingle = branches?.length === 1;
  const rivals = (isSingle && attempt(ROOT_WORK, () => rivalsOf(search, winner))) || [];
  const substeps = [...new Set(winners)].map((candidate): Substep => {
    const when =
      isSingle || !branches
        ? []
        : branches.find((b) => b.winner === candidate)!.tests.map((t) => describeTest(write, t));
    const lead: Prose = when.length
      ? prose`When ${when.flatMap((test, k) => (k ? [' and ', test] : [test]))}, it`
      : prose`It`;
    if (candidate.isInside) {
      const equations = solving(
        context,
        search,
        candidate,
        gradientName(context, field),
        'gradients',
        curve.divisor,
      );
      return {
        why: prose`${lead} is greatest where ${GRADIENTS[field]}${candidate.place ? '. Take the root that lies in the range' : ''}:`,
        equations,
      };
    }
    const { start, end } = search.landscape.gradients[candidate.index];
    const isLevel = approximate(candidate.side === 'left' ? end : start, typical) === 0;
    const isFlat = !search.landscape.gradients[candidate.index].piece.terms.length;
    const reason = isFlat
      ? 'along a stretch where it is constant, which starts at'
      : isLevel
        ? `where ${GRADIENTS[field]}:`
        : 'at';
    return {
      why: prose`${lead} is greatest ${reason}`,
      equations: [write.result([write.variable], candidate.place!.value, LENGTH)],
    };
  });
  if (rivals.length) {
    const equations = rivals.map((rival) => {
      const height = heightOf(rival);
      return write.result(
        [nameAt(rival)],
        isUnwieldy(height) ? substitute(height, order.given) : height,
        FIELD_DIMENSIONS[field],
      );
    });
    substeps.push({
      why: prose`The other ${rivals.length > 1 ? 'candidates are' : 'candidate is'} no larger:`,
      equations,
    });
  }

  // A student finds where the shear vanishes, before the step shows it.
  const isAsked =
    field === 'moment' &&
    isSingle &&
    winner.isInside &&
    !(range.from ?? range.to) &&
    winner.place!.value.isExact &&
    !exact(winner, winner.place!.value).restsOnGiven;
  const ask =
    isAsked &&
    context.steps.askValue('greatest-moment-position', {
      name: PLACE,
      value: winner.place!.value,
      dimension: LENGTH,
      prompt: prose`Find ${PLACE}, the first place where the bending moment reaches its greatest size.`,
    });
  const marks = winner.place ? [context.markOf(winner.place.value)] : [];
  const corners =
    field === 'deflection'
      ? context.hinges.length
        ? 'an end or a hinge'
        : 'an end'
      : 'an end, a corner or a jump';
  const step = context.steps.add({
    id: `greatest-${field}`,
    kind: 'maximum',
    title: `Where the ${FIELD_NAMES[field]} is greatest`,
    why: prose`The ${FIELD_NAMES[field]} can be greatest in size only where ${GRADIENTS[field]}, or at ${corners}.${
      branches && !isSingle ? ' Which it is depends on the symbols.' : ''
    }`,
    substeps,
    conclusion: branches
      ? undefined
      : prose`That is one possibility. With these symbols left open, no simple formula covers them all: give them values to go on.`,
    marks,
    asks: ask ? [ask] : [],
    dependsOn: [source],
  });
  if (!branches) {
    const at = (key: 'x' | 'height'): Result => ({
      kind: 'implicit',
      at: (point) =>
        search.best(point)[0][key] / (key === 'x' ? 1 : approximate(curve.divisor, point)),
    });
    return { position: at('x'), value: at('height'), working: [], step, marks };
  }
  if (ask && context.steps.own.has(ask.key)) {
    const { terms } = search.landscape.heights[winner.index].piece;
    const value = valueAt(terms, ask.value).over(curve.divisor);
    return {
      position: { kind: 'value', value: ask.value },
      value: { kind: 'value', value },
      working: [],
      step,
      marks,
    };
  }
  const isPlain = isSingle && winner.place!.value.atoms.every(({ kind }) => kind === 'symbol');
  return {
    position: resultOf(context, branches, (w) => exact(w, w.place!.value)),
    value: resultOf(context, branches, (w) => exact(w, heightOf(w))),
    working: isPlain ? [nameAt(winner)] : [],
    step,
    marks,
  };
}

/** The first place where the curvature changes sign. The step lists them all. */
export function findInflection(
  context: Context,
  { curve, step: source }: Derived,
  range: Partial<Stretch>,
  name: Expr,
): { result: Result; step: string } {
  const { write, order } = context;
  const search = new Search(clip(curve.pieces, range, order), order, 'crossings');
  if (search.points().every((point) => !search.best(point).length)) {
    throw new FlexureError(
      'no-solution',
      'The curvature keeps one sign here, so there is no inflection point.',
    );
  }
  const branches = search.decide();
  const point = search.points().find((candidate) => search.best(candidate).length)!;
  const crossings = search.landscape.crossings(point).map((peak) => search.identify(peak, point));
  const substeps = crossings.slice(0, MOST_RIVALS).map((crossing): Substep =>
    crossing.isInside
      ? {
          why: prose`It passes through zero:`,
          equations: solving(context, search, crossing, name, 'heights', curve.divisor),
        }
      : {
          why: prose`It changes sign where two segments meet:`,
          equations: [write.result([write.variable], crossing.place!.value, LENGTH)],
        },
  );
  const step = context.steps.add({
    id: 'inflection',
    kind: 'maximum',
    title: 'Inflection points',
    why: prose`The beam turns from sagging to hogging, or back, wherever ${name} changes sign.`,
    substeps,
    marks: crossings.flatMap(({ place }) => (place ? [context.markOf(place.value)] : [])),
    dependsOn: [source],
  });
  const implicit: Result = { kind: 'implicit', at: (values) => search.best(values)[0]?.x ?? NaN };
  return {
    result: branches ? resultOf(context, branches, (winner) => winner.place!) : implicit,
    step,
  };
}
