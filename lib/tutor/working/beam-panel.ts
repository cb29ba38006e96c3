import { once } from '../../algebra/once';
import { toText } from '../../algebra/print-text';
import { Context } from '../../mechanics/beam/context';
import { underLiveLoad } from '../../mechanics/beam/questions/serviceability';
import type { BeamSolution } from '../../mechanics/beam/solve';
import { placesIn } from '../../problem/model';
import { isNarrowed } from '../lines/read-line';
import { BeamChecker } from './beam-checker';
import { type Checker, holdsWith, type Marked, understood } from './marks';
import { modelOf } from './models';
import { ElasticModel } from './models/elastic';
import { NumericChecker } from './numeric/checker';

/** One beam that a line may be about. */
interface Reading {
  readonly note?: string;
  readonly curves: BeamChecker;
  readonly values: () => NumericChecker;
}

const among = (marked: readonly Marked[], ...marks: Marked['mark'][]): Marked | undefined =>
  marks.map((wanted) => marked.find(({ mark }) => mark === wanted)).find(Boolean);

/** The beam itself; under its live loads alone, where a limit is on those; and with a symbol at the value that is sought. */
function contextsOf({ context, problem, answers }: BeamSolution): [Context, string?][] {
  const { beam, convention } = context;
  const { order } = problem;
  const live = answers.some(({ question }) => 'limits' in question.quantity)
    ? underLiveLoad(beam)
    : beam;
  const solved = answers.flatMap(({ question: { quantity }, result }): [Context, string][] => {
    if (quantity.kind !== 'unknown' || result.kind !== 'value') return [];
    const given = new Map([...order.given, [quantity.symbol, result.value]]);
    const setting = { ...problem, order: order.giving(given) };
    return [
      [new Context(beam, setting, { convention }), `at the ${quantity.symbol} that is sought`],
    ];
  });
  return [
    [context.afresh()],
    ...(live !== beam
      ? [
          [new Context(live, problem, { convention }), 'for the live loads alone'] as [
            Context,
            string,
          ],
        ]
      : []),
    ...solved,
  ];
}

/**
 * Marks the working of an elastic beam. Its functions of x are checked exactly. What that check cannot read,
 * such as an integral, is checked by its value, and so are a section's lines and a collapse's.
 */
export class BeamPanel implements Checker {
  private readonly readings: readonly Reading[];
  private readonly other?: NumericChecker;
  /** The symbols and the divisors of a limit on deflection. */
  private readonly limits?: RegExp;
  /** The reading in which a line was last true. */
  private latest: Reading;
  private wasOthers = false;
  private hasErred = false;

  constructor(solution: BeamSolution) {
    const { problem, answers } = solution;
    const quantities = answers.map(({ question }) => question.quantity);
    this.readings = contextsOf(solution).map(([context, note]) => ({
      note,
      curves: new BeamChecker(context, quantities.flatMap(placesIn)),
      values: once(
        () => new NumericChecker(problem, new ElasticModel(context, answers, problem.beam)),
      ),
    }));
    this.latest = this.readings[0];
    const model = modelOf(solution);
    this.other = model && new NumericChecker(problem, model);
    this.limits = limitsIn(solution);
  }

  markLine(text: string, goesOn: boolean): Marked {
    this.wasOthers = !!this.other?.claims(text, this.wasOthers);
    const marked = this.wasOthers
      ? this.other!.markLine(text, goesOn)
      : this.markOnBeam(text, goesOn);
    this.hasErred ||= marked.mark === 'wrong';
    return marked;
  }

  private markOnBeam(text: string, goesOn: boolean): Marked {
    const all = this.markByAll(text, goesOn);
    const marked = among(all, 'true', ...(this.hasErred ? (['follows'] as const) : [])) ?? all[0];
    if (marked.mark === 'true') return marked;
    // A wrong moment goes on into the stress, and a wrong I into the deflection.
    const second = this.other && understood(() => this.other!.markLine(text, goesOn));
    const isBetter =
      marked.mark === 'not-understood' ? second?.mark !== marked.mark : second?.mark === 'follows';
    const best =
      second && (isBetter || (second.mark === marked.mark && !marked.message)) ? second : marked;
    // With no error so far, what seems to follow has only mixed two loadings.
    const isWrong = best.mark === 'wrong' || (best.mark === 'follows' && !this.hasErred);
    if (!isWrong) return best;
    if (!this.limits?.test(text))
      return best.mark === 'wrong' ? best : { ...best, mark: 'wrong', message: '' };
    return {
      ...best,
      mark: 'not-understood',
      message: 'A line that meets a limit cannot be checked.',
    };
  }

  /** By each reading; or by just one, if the exact check finds it true there. */
  private markByAll(text: string, goesOn: boolean): Marked[] {
    const exact = new Map<Reading, Marked>();
    const holding = (): Reading | undefined =>
      [...exact].find(([, { mark }]) => mark === 'true')?.[0];
    // Every reading must see the line, for its names and its constants.
    for (const reading of new Set([this.latest, ...this.readings])) {
      const isExcused = (): boolean =>
        !!holding() ||
        isNarrowed(text) ||
        !!this.limits?.test(text) ||
        reading.values().overrules(text);
      exact.set(
        reading,
        understood(() => reading.curves.markLine(text, goesOn, isExcused)),
      );
    }
    const whole = exact.get(this.readings[0])!.mark === 'true' ? this.readings[0] : holding();
    if (whole) return [this.noted(whole, exact.get(whole)!)];
    const all: Marked[] = [];
    for (const reading of this.readings) {
      const marked = better(
        exact.get(reading)!,
        understood(() => reading.values().markLine(text, goesOn)),
      );
      if (marked.mark === 'true' && !all.some(({ mark }) => mark === 'true'))
        all.push(this.noted(reading, marked));
      else all.push(marked);
    }
    return all;
  }

  private noted(reading: Reading, marked: Marked): Marked {
    this.latest = reading;
    if (!reading.note) return marked;
    const [, more, rest] = /^(?:It holds (.*?)\.(?: |$))?(.*)$/.exec(marked.message)!;
    return { ...marked, message: `${holdsWith([reading.note, more])} ${rest}`.trim() };
  }
}

/** Of the exact check's mark and the other's. The other can only lighten a mark, or give one where there is none. */
function better(exact: Marked, other: Marked): Marked {
  if (exact.mark !== 'not-understood') return among([exact, other], 'follows') ?? exact;
  const hasReadMore = other.read[0]?.sides.length > (exact.read.length ? 1 : 0);
  return other.mark !== exact.mark || hasReadMore ? other : exact;
}

/** Matches a line that sets a deflection equal to its limit, or solves that for the symbol that is sought. */
function limitsIn({ answers, write }: BeamSolution): RegExp | undefined {
  const words = answers.flatMap(({ question: { quantity } }) => {
    if (!('limits' in quantity)) return [];
    const sizes = Object.values(quantity.limits).flatMap(
      ({ value }) => /\d+(\.\d+)?/.exec(toText(write.value(value)))?.[0] ?? [],
    );
    const symbol = quantity.kind === 'lightest' ? 'I' : quantity.symbol;
    return [
      ...sizes.map((size) => String.raw`(?<![\d.])${size}(?![\d.])`),
      'allow|lim',
      ...(symbol ? [String.raw`^\s*E?${symbol}\s*[=≈]`] : []),
    ];
  });
  return words.length ? new RegExp(words.join('|'), 'u') : undefined;
}
