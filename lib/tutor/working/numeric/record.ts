import { type Expr, nodesOf, symbol } from '../../../algebra/expr';
import { bareName } from '../../../algebra/names';
import type { Glossary } from './glossary';
import type { Meaning } from './model';
import type { Statement } from './read';

/** A statement, with what its left side names. */
export interface Entry extends Statement {
  readonly id: number;
  readonly subject?: Meaning;
}

/** A name of the student's own. It stands for the last side of its line. */
export interface Definition {
  readonly name: string;
  readonly entry: Entry;
  /** True when the line is known to be wrong. Its first side is then what was meant. */
  readonly isFlawed: boolean;
  /** False when the value is taken on trust. */
  readonly isChecked: boolean;
}

const known = new WeakMap<Expr, readonly Expr[]>();

/** With what is inside its integrals and its places. */
export function leavesOf(expr: Expr): readonly Expr[] {
  const leaves =
    known.get(expr) ??
    nodesOf(expr).flatMap((node) => {
      if (node.kind === 'integral') return [node.body, ...(node.limits ?? [])].flatMap(leavesOf);
      return node.kind === 'label' && node.argument ? [node, ...leavesOf(node.argument)] : [node];
    });
  known.set(expr, leaves);
  return leaves;
}

/** Without the variable of an integral. */
function freeLeavesOf(expr: Expr): Expr[] {
  return nodesOf(expr).flatMap((node) => {
    if (node.kind !== 'integral') return node.kind === 'label' ? leavesOf(node) : node;
    const isFree = (leaf: Expr): boolean =>
      leaf.kind !== 'symbol' || bareName(leaf.name) !== bareName(node.variable);
    return [
      ...freeLeavesOf(node.body).filter(isFree),
      ...(node.limits ?? []).flatMap(freeLeavesOf),
    ];
  });
}

export const namesIn = ({ sides }: Statement): (Expr & { kind: 'symbol' | 'label' })[] =>
  sides
    .flatMap(({ readings }) => freeLeavesOf(readings[0]))
    .filter((node) => node.kind === 'symbol' || node.kind === 'label');

const RECENT_EQUATIONS = 3;

/** What a student has written so far. */
export class Record {
  /** Values that are wrong, or follow from one that is. Their numbers may turn up in later lines. */
  readonly errors: Entry[] = [];
  hasErred = false;
  private readonly values = new Map<Meaning, Entry[]>();
  private readonly equations: { entry: Entry; meanings: ReadonlySet<Meaning> }[] = [];
  private readonly numbers = new Map<object, number>();
  private readonly definitions = new Map<string, Definition>();

  constructor(private readonly glossary: Glossary) {}

  definitionOf(name: string): Definition | undefined {
    return this.definitions.get(this.glossary.bare(name));
  }

  /** Undefined for a name that the student has taken for their own. */
  meaningOf(node: Expr): Meaning | undefined {
    return node.kind === 'symbol' && this.definitionOf(node.name)
      ? undefined
      : this.glossary.meaningOf(node);
  }

  /** To tell a meaning or a numeral from the others in a key. */
  numberOf(thing: object): number {
    if (!this.numbers.has(thing)) this.numbers.set(thing, this.numbers.size);
    return this.numbers.get(thing)!;
  }

  /** The latest first. */
  valuesOf(meaning: Meaning): readonly Entry[] {
    return this.values.get(meaning) ?? [];
  }

  /** The latest few that could be solved for it. */
  equationsIn(meaning: Meaning): Entry[] {
    return this.equations
      .filter(({ meanings }) => meanings.has(meaning))
      .slice(-RECENT_EQUATIONS)
      .map(({ entry }) => entry);
  }

  define(definition: Definition): void {
    this.definitions.set(bareName(definition.name), definition);
  }

  /** The name has its usual meaning again. */
  forget(name: string): void {
    this.definitions.delete(bareName(name));
  }

  add(entry: Entry): void {
    const { subject, sides } = entry;
    const [last] = sides[sides.length - 1].readings;
    // “W_ext = W_int” gives neither its value.
    const other = this.meaningOf(last);
    if (!subject || (other && this.valuesOf(other).length && this.valuesOf(subject).length)) {
      this.equations.push({ entry, meanings: this.reachOf(entry) });
      return;
    }
    for (const meaning of [subject, subject.standsFor?.meaning])
      if (meaning) this.values.set(meaning, [entry, ...this.valuesOf(meaning)]);
    this.addBalance(entry);
  }

  /** The names, taken on trust, that a statement has or whose numbers it has. */
  trustedIn(statement: Statement): string[] {
    const numbersIn = (expr: Expr): number[] =>
      leavesOf(expr).flatMap((leaf) => (leaf.kind === 'number' ? Number(leaf.digits) : []));
    const numbers = statement.sides.flatMap(({ readings }) => numbersIn(readings[0]));
    const names = namesIn(statement).map(({ name }) => bareName(name));
    return [...this.definitions.values()].flatMap(({ name, entry, isChecked }) => {
      const [number, another] = numbersIn(entry.sides[entry.sides.length - 1].readings[0]);
      const isCopied =
        another === undefined && !!this.glossary.named(name) && numbers.includes(number);
      return !isChecked && (isCopied || names.includes(bareName(name))) ? name : [];
    });
  }

  private addBalance(entry: Entry): void {
    const names = this.glossary.model.balance ?? [];
    const meanings = names.map((name) => this.glossary.named(name)!);
    if (!meanings.includes(entry.subject!) || !meanings.every((one) => this.valuesOf(one).length))
      return;
    const sides = names.map((name, position) => ({
      readings: [symbol(name)],
      position,
      isQuoted: false,
    }));
    this.add({ ...entry, id: -entry.id, sides, subject: meanings[0], direction: undefined });
  }

  /** The meanings in an entry, and in the values that it cites. */
  private reachOf(start: Entry): Set<Meaning> {
    const [entries, meanings] = [new Set([start]), new Set<Meaning>()];
    for (const entry of entries)
      for (const node of namesIn(entry)) {
        const meaning = this.meaningOf(node);
        const cited = meaning ? this.valuesOf(meaning)[0] : this.definitionOf(node.name)?.entry;
        if (meaning) meanings.add(meaning);
        if (cited) entries.add(cited);
      }
    return meanings;
  }
}
