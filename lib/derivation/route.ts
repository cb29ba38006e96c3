import { equation, someNode, ZERO } from '../algebra/expr';
import { Elimination, type Linear } from '../algebra/linear';
import type { Scalar } from '../algebra/scalar';
import type { EquationAsk, OwnLine } from './ask';
import { prose } from './prose';
import type { Derivation, Draft } from './step';
import type { Writer } from './writer';

/** An equation, `form` = 0, and the step that states it. */
export interface Stated extends Pick<EquationAsk, 'states'> {
  readonly form: Linear;
  readonly draft: Draft;
}

/**
 * The order in which a derivation's equations are stated. A student may give any equation where the method would
 * give its own. The method's is then kept back, and stands in for a later one that has nothing left to say.
 */
export class Route {
  private readonly taken: Linear[] = [];
  private keptBack: Stated[] = [];

  constructor(
    private readonly steps: Derivation,
    private readonly write: Writer,
    private readonly linear: (value: Scalar) => Linear,
  ) {}

  /** The equation to state where the method offers this one, with its ask. */
  next(offered: Stated): Stated {
    const key = this.steps.unique(`equation:${offered.draft.id}`);
    const count = this.taken.length;
    const isNews = (form: Linear): boolean => {
      const system = new Elimination();
      this.taken.slice(0, count).forEach((earlier) => system.add(earlier));
      return system.add(form);
    };
    const candidates = [offered, ...this.keptBack];
    const due = (this.keptBack.length && candidates.find(({ form }) => isNews(form))) || offered;
    const own = this.steps.own.get(key);
    const chosen = own?.kind === 'equation' ? this.theirs(own, offered.draft.id, due.draft) : due;
    this.keptBack = candidates.filter((candidate) => candidate !== chosen);
    this.taken.push(chosen.form);
    const ask: EquationAsk = {
      kind: 'equation',
      key,
      zero: chosen.form,
      isNews,
      states: chosen.states,
    };
    return { ...chosen, draft: { ...chosen.draft, asks: [...(chosen.draft.asks ?? []), ask] } };
  }

  private theirs(
    { zero, said }: OwnLine & { kind: 'equation' },
    id: string,
    { kind, dependsOn }: Draft,
  ): Stated {
    const form = this.linear(zero);
    const cites = said.some((side) => someNode(side, (node) => node.kind === 'label'));
    const equations = [
      equation(...said),
      ...(cites ? [equation(this.write.linear(form), ZERO)] : []),
    ];
    const why = prose`The working goes on from the equation that you chose.`;
    return { form, draft: { id, kind, title: 'Your equation', why, equations, dependsOn } };
  }
}
