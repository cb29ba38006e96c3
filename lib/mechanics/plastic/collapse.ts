import * as ex from '../../algebra/expr';
import type { Equation, Expr } from '../../algebra/expr';
import { substitute } from '../../algebra/functions';
import { approximate, Decimal, fromNumber } from '../../algebra/numeric';
import { approximation } from '../../algebra/roots';
import { Scalar } from '../../algebra/scalar';
import { rounded, Typesetter } from '../../algebra/typesetter';
import { largest } from '../../algebra/vectors';
import type { Ask } from '../../derivation/ask';
import { capitalised, listOf, prose, type Prose } from '../../derivation/prose';
import { chain, Writer } from '../../derivation/writer';
import { FlexureError } from '../../errors';
import { LENGTH, PURE } from '../../notation/dimension';
import type { Question } from '../../problem/model';
import { unsupported } from '../../problem/validate';
import type { Answer, Case, Result } from '../answer';
import type { Context } from '../beam/context';
import { describeTest } from '../beam/questions/cases';
import { redundancy } from '../beam/statics';
import { report } from '../report';
import type { Exhibit } from '../solution';
import type { Section } from './fields';
import type { PlasticTampering } from './mechanism';
import { drawLoadPath, drawMechanism, drawMoments, formations } from './pictures';
import { introduce, placeOf } from './places';
import { type Candidate, type Search, searchOf } from './search';

const [FACTOR, THETA, MP] = ['lambda_c', 'theta', 'M_p'].map((name) => ex.label(name));
const WORK_OF = {
  point: 'each force times its drop',
  couple: 'each couple times its turn',
  distributed: 'each distributed load times the area that it sweeps',
};
const WORDING = prose`the factor on the loads at plastic collapse`;
/** The history is followed on a fine grid of sections, and so ends a little above the true factor. */
const GRID_ERROR = 2e-3;

const decimal = (value: number): Expr => rounded(new Decimal(value), 3);

/** The collapse of a beam: its candidate mechanisms, the least of them, and the proof that it is the one. */
export class Collapse {
  private readonly search: Search;
  private readonly tried: readonly (Candidate & {
    readonly value: Scalar;
    readonly step: string;
    readonly name: Expr;
  })[];
  private readonly rivals: readonly Candidate[];
  private readonly governing: Collapse['tried'][number];
  private isExplained = false;

  constructor(
    private readonly context: Context,
    private readonly plasticMoment: Scalar,
    private readonly tampering: PlasticTampering = {},
    private readonly isChecked = true,
  ) {
    if (context.beam.table) throw unsupported('Plastic collapse on a table', ['beam', 'supports']);
    this.search = searchOf(context, plasticMoment, tampering);
    const source = introduce(context, this.search.fields, plasticMoment);
    const near = this.search.candidates();
    this.rivals = isChecked ? this.search.elsewhere() : [];
    const all = [
      ...near,
      ...this.rivals.filter(({ key }) => !near.some((other) => other.key === key)),
    ];
    this.tried = all.map((candidate, k) =>
      this.explain(candidate, all.length > 1 ? k + 1 : undefined, source),
    );
    const here = this.tried.slice(0, near.length);
    const reached = here.find(({ key }) => key === this.search.reached.key)!;
    this.governing =
      this.tried[tampering.takesCandidate ?? -1] ??
      here.reduce(
        (a, b) => (context.drawn(b.value) < context.drawn(a.value) * (1 - 1e-10) ? b : a),
        reached,
      );
  }

  get exhibits(): (() => Exhibit)[] {
    const { context, search, governing } = this;
    return [
      () => ({
        title: 'The collapse mechanism',
        stages: [{ picture: drawMechanism(context, governing) }],
      }),
      () => ({
        title: 'Load against deflection, as the hinges form',
        stages: [{ picture: drawLoadPath(context, search, governing) }],
      }),
    ];
  }

  answer(question: Question): Answer {
    const answer = this.conclude(question);
    if (this.isChecked && !this.isExplained) this.verify(answer.step);
    this.isExplained = true;
    return answer;
  }

  private explain(
    candidate: Candidate,
    number: number | undefined,
    source: string,
  ): Collapse['tried'][number] {
    const { steps, setting } = this.context;
    const { hinges, inner, outer, least, point } = candidate;
    // A hinge's place is a length like any other, and is written after the problem's own.
    const { style } = setting.typesetter;
    const [order, sumOrder] = [style.order, style.sumOrder].map((names) => [
      ...names,
      ...least.places.keys(),
    ]);
    const write = steps.isUnread
      ? this.context.write
      : new Writer({
          ...setting,
          typesetter: new Typesetter({ ...style, order, sumOrder, typical: point }),
        });
    const name = number ? ex.label(`lambda${number}`) : ex.label('lambda');
    const id = `mechanism-${number ?? 1}`;
    const places = listOf(hinges.map(({ at, side }) => placeOf(this.context, at, side)));
    const sizes = hinges.map(({ turn }) => turn.times(Math.sign(approximate(turn, point))));
    const turns = listOf(sizes.map((size) => ex.scaled(write.value(size), THETA)));
    const totalOf = (works: readonly Scalar[]): Expr =>
      ex.sum(works.filter(({ isZero }) => !isZero).map(write.value));
    const work = chain(
      ex.product([name, totalOf(outer), THETA]),
      ex.product([MP, totalOf(inner), THETA]),
    );
    const free = hinges.flatMap(({ symbol }) => (symbol ? [ex.symbol(symbol)] : []));
    const asks: Ask[] = [];
    const ask = (
      key: string,
      label: Expr,
      value: Scalar,
      prompt: Prose,
      dimension = PURE,
    ): Scalar => {
      const made = steps.askValue(`${id}-${key}`, { name: label, value, dimension, prompt });
      asks.push(made);
      return made.value;
    };
    const opening = prose`Take hinges ${places}.`;
    const chosen = new Map(
      [...least.places].map(([symbol, place]) => [
        symbol,
        ask(
          symbol,
          ex.symbol(symbol),
          place,
          prose`${opening} Write the work equation, and find the ${ex.symbol(symbol)} that makes the factor least.`,
          LENGTH,
        ),
      ]),
    );
    const isOwn = [...chosen].some(([symbol, place]) => place !== least.places.get(symbol));
    const value = ask(
      'factor',
      name,
      isOwn ? substitute(candidate.factor, chosen) : least.factor,
      prose`${opening} Find ${name}, the factor that this mechanism gives.`,
    );
    const equations: Equation[] = free.length
      ? [work, chain(name, write.value(candidate.factor))]
      : [work, write.result([name], value)];
    const shared = {
      kind: 'mechanism' as const,
      marks: hinges.map(({ at }) => this.context.markOf(substitute(at, point))),
      sketch: () => drawMechanism(this.context, candidate),
    };
    const partial =
      hinges.length <= redundancy(this.context)
        ? ' This collapse is partial: the rest of the beam is still indeterminate.'
        : '';
    const shares = listOf(
      Object.entries(WORK_OF).flatMap(([type, words]) =>
        this.context.loads.some((load) => load.type === type) ? [words] : [],
      ),
    );
    const first = steps.add({
      ...shared,
      id,
      title: number ? `Mechanism ${number}` : 'The mechanism',
      why: prose`Put ${hinges.length > 1 ? 'hinges' : 'a hinge'} ${places}${free.length ? prose`, with ${listOf(free)} still to be found` : ''}.
        The parts between stay straight, so ${hinges.length > 1 ? 'the hinges turn' : 'it turns'} through ${turns}.${partial} The loads’ work, ${shares}, equals the hinges’ work.`,
      equations,
      asks: free.length ? [] : asks,
      dependsOn: [source],
    });
    if (!free.length) return { ...candidate, value, name, step: first };
    const how = least.condition
      ? prose`: set its derivative by ${free[0]} to zero, and take the root that lies under the load`
      : ', by trial';
    const step = steps.add({
      ...shared,
      id: `${id}-place`,
      title: 'Where the hinge forms',
      why: prose`The beam fails in the easiest way, so find where the factor is least${how}.`,
      equations: [
        ...(least.condition ? [chain(write.value(least.condition), ex.ZERO)] : []),
        ...[...chosen].map(([symbol, place]) => write.result([ex.symbol(symbol)], place, LENGTH)),
        write.result([name], value),
      ],
      asks,
      dependsOn: [first],
    });
    return { ...candidate, value, name, step };
  }

  private conclude(question: Question): Answer {
    const { context, governing, tried, search, tampering } = this;
    const { steps, write, order } = context;
    const [first, last] = [
      search.history.events[0],
      search.history.events[search.history.events.length - 1],
    ];
    const value = tampering.stopsAtFirstHinge
      ? governing.value.times(approximation(fromNumber(first.factor / last.factor, 12)))
      : governing.value;
    const dependsOn = tried.map(({ step }) => step);
    const why = [
      tried.length > 1
        ? 'Every mechanism gives a factor that is too high or just right, so take the least.'
        : 'There is only the one mechanism.',
    ];
    const others = this.rivals.filter(
      ({ least, point }) =>
        !(Math.abs(approximate(governing.value, point) / least.number - 1) < 1e-7),
    );
    const hasOpen = order.points().length > 1;
    if (!others.length && (governing.least.isGeneral || !hasOpen)) {
      const restsOnGiven = order.given.size > 0 && (tried.length > 1 || !governing.least.isGeneral);
      return report(context, question, {
        wording: WORDING,
        why,
        sides: [FACTOR, ...(tried.length > 1 ? [governing.name] : [])],
        value,
        unit: [],
        restsOnGiven,
        dependsOn,
      });
    }
    const contenders = [governing, ...others].filter(
      ({ least }, k, all) =>
        all.findIndex((other) => other.least.factor.equals(least.factor)) === k,
    );
    const cases = contenders.map(({ least }, k): Case => {
      const tests = contenders.flatMap((other, n) => {
        const margin = least.factor
          .inverse()
          .minus(other.least.factor.inverse())
          .times(n < k ? -1 : 1);
        return n === k
          ? []
          : [
              {
                margin: margin.numerator.times(Math.sign(context.drawn(Scalar.of(margin.bottom)))),
                passes: n > k,
              },
            ];
      });
      return { value: least.factor, tests, when: tests.map((test) => describeTest(write, test)) };
    });
    const hasFormula = contenders.every(({ least }) => !least.places.size);
    const result: Result = hasFormula
      ? { kind: 'cases', cases }
      : { kind: 'implicit', at: (point) => search.numberAt(point) };
    const step = steps.add({
      id: `answer-${question.id}`,
      kind: 'answer',
      title: capitalised(WORDING.join('')),
      why: prose`${why} Which that is depends on the symbols.${hasFormula ? '' : ' No one formula covers them all: give them values to go on.'}`,
      equations: hasFormula
        ? cases.map((one) => ({ ...write.result([FACTOR], one.value), when: one.when }))
        : [],
      dependsOn,
    });
    return {
      question,
      name: FACTOR,
      wording: WORDING,
      result,
      step,
      unit: [],
      dimension: PURE,
      sign: 1,
      isTied: false,
    };
  }

  /** The order of the hinges, and the moments at collapse, come from raising the load on the elastic beam. */
  private verify(source: string): void {
    const { context, search, governing } = this;
    const { steps, write, beam, order } = context;
    const { history } = search;
    const last = history.events[history.events.length - 1];
    const ratio =
      (last.factor * context.drawn(this.plasticMoment)) / context.drawn(governing.value);
    const greatest = largest(history.moments) / ratio;
    if (Math.abs(ratio - 1) > GRID_ERROR || greatest > 1 + GRID_ERROR)
      throw new FlexureError(
        'internal',
        'The mechanism and the moments at collapse disagree. Please report this, with the file.',
      );
    const share = (x: number): ex.Expr =>
      context.setting.typesetter.decimal(beam.length.times(approximation(fromNumber(x, 12))), 3);
    const where = ({ station, x }: Section): Prose =>
      station
        ? placeOf(this.context, station.at, station.side)
        : prose`near ${chain(write.variable, write.quantity(beam.length, LENGTH, share(x)))}`;
    const varies =
      this.rivals.length > 0 || (order.points().length > 1 && context.loads.length > 1);
    const formed = steps.add({
      id: 'hinge-order',
      kind: 'plastic-hinges',
      title: 'The order in which the hinges form',
      why: prose`Raise the load from zero. The first hinge forms where the elastic moment is greatest.
      Each hinge then holds its moment, and further load goes to what is left.${varies ? ' This is for the proportions drawn.' : ''}`,
      substeps: formations(history).map(({ section, sign, factor }, k) => ({
        why: prose`${k + 1}. ${sign > 0 ? 'Sagging' : 'Hogging'}, ${where(section)}, at ${factor > last.factor * (1 - 1e-6) ? FACTOR : ex.product([decimal(factor / last.factor), FACTOR])}.`,
        equations: [],
      })),
      dependsOn: [source],
    });
    steps.add({
      id: 'yield-check',
      kind: 'check',
      title: 'No moment passes the plastic moment',
      why: prose`At that load, these moments are in equilibrium with it, and none is larger than ${MP}. So the beam can carry it, and the mechanism shows that it can carry no more.`,
      equations: [
        {
          sides: [
            { kind: 'call', name: 'abs', argument: ex.label('M_max') },
            ex.product([decimal(greatest), MP]),
          ],
          relations: ['='],
        },
      ],
      sketch: () => drawMoments(context, search),
      dependsOn: [formed],
    });
  }
}
