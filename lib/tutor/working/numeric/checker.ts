import type { Expr } from '../../../algebra/expr';
import { splitName } from '../../../algebra/names';
import { nameToText } from '../../../algebra/print-text';
import { listOf, proseToText } from '../../../derivation/prose';
import { FlexureError } from '../../../errors';
import type { Problem } from '../../../problem/model';
import { CARRIES_ERROR, type Checker, holdsWith, type Marked, worstOf } from '../marks';
import { faultIn, slipBehind, unitFault } from './faults';
import { Glossary } from './glossary';
import { Judge, type Verdict } from './judge';
import type { Model } from './model';
import { type Statement, statementsOf } from './read';
import { type Entry, namesIn, Record } from './record';

type Outcome = Omit<Marked, 'read'>;

const unchecked = (message: string): Outcome => ({ mark: 'not-understood', message });
const listed = (names: readonly string[]): string =>
  proseToText(listOf([...new Set(names)].map(nameToText)));

/** Marks lines by their values, for the models whose working is not a set of functions along a beam. */
export class NumericChecker implements Checker {
  private readonly glossary: Glossary;
  private readonly record: Record;
  private readonly judge: Judge;
  /** The student's own names that a wrong line has rested on. */
  private readonly doubted = new Set<string>();
  private count = 0;

  constructor(setting: Problem, model: Model) {
    this.glossary = new Glossary(setting.symbols, model);
    this.record = new Record(this.glossary);
    this.judge = new Judge(setting, this.glossary, this.record);
  }

  markLine(typed: string, goesOn: boolean): Marked {
    const marked: Marked[] = [];
    for (const statement of statementsOf(typed, this.glossary)) {
      const read = [statement.read];
      marked.push({ ...this.mark(this.entryOf(statement), goesOn && !marked.length), read });
    }
    if (!marked.length) throw new FlexureError('invalid', 'Type an equation first.');
    return worstOf(marked);
  }

  /** Beside an elastic beam: whether a line belongs here. One whose names both have may go on from the last. */
  claims(typed: string, followsOwn: boolean): boolean {
    return this.asks(typed, (entry) => {
      const meanings = namesIn(entry).map((node) => this.glossary.meaningOf(node));
      if (meanings.some((meaning) => meaning && !meaning.isShared)) return true;
      if (entry.isNarrowed && /^[AI]$/.test(entry.word ?? '')) return true;
      const mayBe = followsOwn || entry.subject?.isTentative || entry.subject?.isSymbol;
      return !!mayBe && meanings.some(Boolean) && !!this.judge.verdictOn(entry);
    });
  }

  /** Whether a line is true in a sense that the exact check of a beam does not have. */
  overrules(typed: string): boolean {
    return this.asks(typed, (entry) => !!entry.subject?.isChosen || this.judge.overrules(entry));
  }

  /** Of a line's first statement. False if that cannot be read. */
  private asks(typed: string, question: (entry: Entry) => boolean): boolean {
    try {
      const [statement] = statementsOf(typed, this.glossary);
      return !!statement && question(this.entryOf(statement));
    } catch (error) {
      if (error instanceof FlexureError) return false;
      throw error;
    }
  }

  private entryOf(statement: Statement): Entry {
    const [{ readings, position }] = statement.sides;
    const subject = position ? undefined : this.glossary.meaningOf(readings[0]);
    return { ...statement, id: this.count++, subject };
  }

  private mark(entry: Entry, goesOn: boolean): Outcome {
    const { glossary, record, judge } = this;
    const [{ readings, position }] = entry.sides;
    const [first] = readings;
    if (position) return this.markArithmetic(entry, 'Its left side cannot be read');
    // Under a label, the I that a section gives its beam may be one part's.
    const isName =
      first.kind === 'symbol' &&
      (!glossary.isSymbol(first.name) || (entry.isNarrowed && entry.subject?.standsFor));
    const name = isName ? first.name : undefined;
    if (name && (!entry.subject || entry.subject.isTentative))
      return this.markName(name, entry, goesOn);
    const fault = unitFault(entry);
    const verdict = !fault && judge.verdictOn(entry);
    if (verdict && name) record.forget(name);
    if (!verdict && entry.isNarrowed && /symbol|label/.test(first.kind)) {
      const subject = name
        ? glossary.model.guess?.({ ...splitName(name), subscript: 'part' })
        : undefined;
      if (name)
        return this.markName(
          name,
          { ...entry, subject: subject && { ...subject, slips: [] } },
          goesOn,
        );
      return this.markArithmetic(
        { ...entry, subject: undefined, sides: entry.sides.slice(1) },
        'Its label is not known',
      );
    }
    if (!verdict && entry.subject?.isChosen) {
      record.add(entry);
      const rest = { ...entry, subject: undefined, sides: entry.sides.slice(1) };
      return this.markArithmetic(rest, 'This value is yours to choose');
    }
    const outcome = verdict
      ? this.accept(entry, verdict)
      : ((fault ? undefined : this.excuse(entry)) ?? this.reject(entry, fault));
    if (outcome.mark !== 'not-understood') record.add(entry);
    return outcome;
  }

  private accept(entry: Entry, verdict: Verdict): Outcome {
    const { mark, trial } = verdict;
    const message = mark === 'true' ? holdsWith(trial.notes) : CARRIES_ERROR;
    this.judge.learn(entry, verdict);
    if (mark === 'follows') this.record.errors.push(entry);
    const skipped = entry.unread.length ? ` “${entry.unread[0].slice(0, 40)}” was not read.` : '';
    return { mark, message: (message + skipped).trim() };
  }

  /** Why a statement that does not hold may still not be wrong. */
  private excuse(entry: Entry): Outcome | undefined {
    if (entry.isSupposed && entry.subject?.isCoordinate)
      return { mark: 'true', message: 'It is taken as a trial.' };
    const [first] = entry.sides[0].readings;
    if (entry.word && first.kind === 'product' && this.isSplitName(entry.word, first.factors))
      return unchecked(
        `${entry.word} is read as a product. If it is one name, choose another, or put _ before its subscript.`,
      );
    const last = entry.sides.length - 1;
    // Between the name and the result, a side in letters that are not known is passed over.
    const kept = entry.sides.filter(
      (side, k) => !side.isQuoted && (!k || k === last || this.isSure({ ...entry, sides: [side] })),
    );
    if (kept.length < 2)
      return unchecked('This formula is too general to check. Put in its values.');
    const own = { ...entry, sides: kept };
    const verdict = kept.length <= last && this.judge.verdictOn(own);
    if (verdict) return this.accept(own, verdict);
    const open = this.openIn(own);
    if (entry.subject?.isTentative)
      return unchecked(
        `${listed(open.slice(0, 1))} could be several things, and this is none that is known.`,
      );
    if (open.length) return unchecked(`Say first what is meant by ${listed(open)}.`);
    return kept.length <= last ? this.reject(own) : undefined;
  }

  /** A name of the student's own for a function of x may have been meant for another segment. */
  private isSure(entry: Entry): boolean {
    const { record } = this;
    const varies = ({ name }: { name: string }): boolean => {
      const own = record.definitionOf(name)?.entry;
      return !!own && namesIn(own).some((node) => record.meaningOf(node)?.isCoordinate);
    };
    return !this.openIn(entry).length && !namesIn(entry).some(varies);
  }

  /** The names that have no sure meaning. */
  private openIn(entry: Entry): string[] {
    const { record, glossary } = this;
    const isOpen = (node: Expr & { name: string }): boolean => {
      const meaning = record.meaningOf(node);
      if (meaning) return !!meaning.isTentative;
      return !record.definitionOf(node.name) && !glossary.isSymbol(node.name);
    };
    return namesIn(entry)
      .filter(isOpen)
      .map(({ name }) => name);
  }

  /** True for At and I_zc, and not for PL or λP. */
  private isSplitName(word: string, [stem, ...rest]: readonly Expr[]): boolean {
    const isNamed =
      stem.kind === 'symbol' && (word.includes('_') || !this.glossary.isSymbol(stem.name));
    return isNamed && rest.every((node) => node.kind === 'symbol' && /^[a-z]$/.test(node.name));
  }

  /** A name of the student's own, or one that students use in several ways. Later lines take it at their word. */
  private markName(name: string, entry: Entry, goesOn: boolean): Outcome {
    const { record, judge } = this;
    const define = (own: Entry, { mark }: Outcome, isChecked: boolean): void => {
      const isFlawed = isChecked && mark !== 'true';
      if (!entry.subject?.isVariable) record.define({ name, entry: own, isFlawed, isChecked });
    };
    const own = { ...entry, sides: entry.sides.filter(({ isQuoted }) => !isQuoted) };
    if (entry.subject && !unitFault(entry))
      for (const form of own.sides.length > 1 ? [entry, own] : [entry]) {
        const verdict = judge.verdictOn(form);
        const isMeant = (): boolean =>
          !!slipBehind(form, judge, this.glossary.model) ||
          (form.sides.length > 2 && !!judge.verdictOn({ ...form, sides: form.sides.slice(0, 2) }));
        const outcome = verdict
          ? this.accept(form, verdict)
          : form === own && isMeant() && this.reject(form);
        if (!outcome) continue;
        define(form, outcome, true);
        return outcome;
      }
    const sides = own.sides.length > 1 ? own.sides : entry.sides;
    // A line that goes on from the last must agree with where that one ended.
    const before = goesOn ? record.definitionOf(name)?.entry.sides.slice(-1) : undefined;
    const start = before?.map((side) => ({ ...side, position: 0 })) ?? [];
    const rest = { ...entry, subject: undefined, sides: [...start, ...sides.slice(1)] };
    const outcome = this.markArithmetic(rest, `${nameToText(name)} is a name of your own`);
    define(rest, outcome, outcome.mark !== 'not-understood');
    return outcome;
  }

  /** For sides that are not known to be any quantity of the problem's. */
  private markArithmetic(chain: Entry, reason: string): Outcome {
    const entry = { ...chain, direction: undefined };
    if (entry.sides.length < 2)
      return unchecked(`${reason}, so this cannot be checked. Later lines may use it.`);
    const verdict = this.judge.verdictOn(entry);
    if (!verdict) return this.excuse(entry) ?? this.reject(entry);
    const outcome = this.accept(entry, verdict);
    return outcome.mark === 'true'
      ? unchecked(`${reason}, so only the arithmetic could be checked.`)
      : outcome;
  }

  private reject(entry: Entry, fault = faultIn(entry, this.judge, this.glossary.model)): Outcome {
    const { record, doubted } = this;
    const trusted = record.trustedIn({ ...entry, sides: entry.sides.slice(entry.subject ? 1 : 0) });
    const again = trusted.filter((name) => doubted.has(name));
    if (again.length && !fault) {
      record.errors.push(entry);
      return unchecked(
        `It rests on ${listed(again)}, which may be wrong, so it cannot be checked.`,
      );
    }
    for (const name of trusted) doubted.add(name);
    const doubt = trusted.length
      ? ` The fault may be in ${listed(trusted)}, which could not be checked.`
      : '';
    record.hasErred = true;
    record.errors.push(entry);
    return { mark: 'wrong', message: (fault + doubt).trim() };
  }
}
