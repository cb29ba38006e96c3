import type { Expr } from '../../../algebra/expr';
import { bareName, spellOut } from '../../../algebra/names';
import { plainDigits } from '../../../notation/characters';
import { Vocabulary } from '../../../notation/vocabulary';
import type { Meaning, Model } from './model';

/** Every name that a line may have: the problem's symbols, the model's names, and the student's own. */
export class Glossary {
  /** By the bare name, here and below. */
  private readonly spellings = new Map<string, string>();
  private readonly meanings = new Map<string, Meaning>();
  /** Where M and L are symbols, ML is their product, and M_L needs its underscore. */
  private readonly products = new Set<string>();
  private readonly bares = new Map<string, string>();
  private readonly symbols: ReadonlySet<string>;

  constructor(
    private readonly listed: readonly string[],
    readonly model: Model,
  ) {
    this.symbols = new Set(listed.map(bareName));
    for (const symbol of listed) this.spellings.set(bareName(symbol), symbol);
    const own = new Vocabulary(listed);
    for (const [names, meaning] of model.names)
      for (const name of names.split(' ')) {
        const bare = bareName(name);
        const isTaken = this.symbols.has(bare) && !meaning.isSymbol && !meaning.takesPlace;
        if (!isTaken && !this.meanings.has(bare)) this.add(name, meaning, own);
      }
  }

  add(name: string, meaning?: Meaning, others = this.vocabularyFor(name)): void {
    const bare = bareName(name);
    if ((others.split(name.replaceAll('_', ''))?.length ?? 0) > 1) this.products.add(bare);
    if (!this.spellings.has(bare)) this.spellings.set(bare, name);
    if (meaning) this.meanings.set(bare, meaning);
  }

  /** As `bareName`, which is too slow for every leaf of every trial. */
  bare(name: string): string {
    if (!this.bares.has(name)) this.bares.set(name, bareName(name));
    return this.bares.get(name)!;
  }

  has(name: string): boolean {
    return this.spellings.has(bareName(name));
  }

  isSymbol(name: string): boolean {
    return this.symbols.has(this.bare(name));
  }

  named(name: string): Meaning | undefined {
    return this.meanings.get(this.bare(name));
  }

  /** Of a name as it stands in a formula. */
  meaningOf(node: Expr): Meaning | undefined {
    if (node.kind !== 'symbol' && node.kind !== 'label') return undefined;
    let meaning = this.named(node.name);
    if (node.kind === 'symbol')
      return this.isSymbol(node.name) && !meaning?.isSymbol ? undefined : meaning;
    for (let k = 0; k < (node.primes ?? 0); k++) meaning = meaning?.derivative;
    return meaning;
  }

  /** A large frame has thousands of names, so only those that could be in the text. */
  vocabularyFor(text: string, more: readonly string[] = []): Vocabulary {
    const spelt = spellOut(plainDigits(text));
    const letters = bareName(spelt);
    const names = [...this.spellings].filter(([bare, name]) =>
      this.products.has(bare) ? spelt.includes(spellOut(name)) : letters.includes(bare),
    );
    return new Vocabulary(
      [...names.map(([, name]) => name), ...more],
      [...new Set([...this.listed, ...this.model.examples])],
    );
  }
}
