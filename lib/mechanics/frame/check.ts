import * as ex from '../../algebra/expr';
import { prose } from '../../derivation/prose';
import { chain } from '../../derivation/writer';
import { FlexureError } from '../../errors';
import type { Analysis } from './analysis';
import { scaledActions } from './equilibrium';
import { WAYS } from './structure';

const MOST_TERMS = 6;
const LONGEST_TERM = 120;

/** The last step: the loads and the reactions balance, about a node that no equation has used if there is one. */
export function checkBalance({ structure, sheet, equilibrium, state }: Analysis): void {
  const { loading, frame } = structure;
  const reactions = structure.unknowns
    .filter(({ kind }) => kind === 'reaction')
    .flatMap((unknown) => scaledActions(unknown, state.values.get(unknown.name)!));
  const all = { ...loading, actions: [...reactions, ...loading.actions] };
  const sites = new Set(structure.sites.keys());
  const used = equilibrium.route.flatMap(({ way, centre = 0 }) => (way === 'turn' ? [centre] : []));
  const centre = Math.max(
    0,
    frame.nodes.findLastIndex((_, node) => !used.includes(node)),
  );

  const equations = WAYS.map((way) => {
    const balance = { sites, way, centre };
    const terms = equilibrium.partsOf(balance, all).map(({ value, arm }) => value.times(arm));
    const numbers = terms.map((term) => structure.number(term));
    if (Math.abs(numbers.reduce((a, b) => a + b, 0)) > 1e-9 * Math.max(0, ...numbers.map(Math.abs)))
      throw new FlexureError(
        'internal',
        'The reactions do not balance the loads. Please report this, with the file.',
      );
    const isShort =
      terms.length > 0 &&
      terms.length <= MOST_TERMS &&
      terms.every(({ key }) => key.length < LONGEST_TERM);
    const working = isShort ? [ex.sum(terms.map(sheet.write.value))] : [];
    return chain(equilibrium.draftOf(balance).label, ...working, ex.ZERO);
  });
  sheet.steps.add({
    id: 'check',
    kind: 'check',
    title: 'Check',
    why: prose`The reactions balance the loads on the whole structure, in force and in moment about ${frame.nodes[centre].name}.`,
    equations,
    dependsOn: [sheet.steps.last],
  });
}
