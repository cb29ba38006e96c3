import type { Point } from '../../algebra/numeric';
import type { Context } from '../../mechanics/beam/context';
import type { BeamQuantity } from '../../problem/model';
import type { Trial } from '../slips/slip';
import { roughPrint } from './answers';
import { Estimator } from './beam';
import { printByMethod } from './methods';
import { roughUsage } from './usage';

/** The values at the probes that each trial would give a quantity. Undefined where only a derivation can tell. */
export function estimatesOf(
  context: Context,
  quantity: BeamQuantity,
  probes: readonly Point[],
): (trial: Trial) => number[] | undefined {
  const estimator = new Estimator(context);
  return (trial) => {
    if (context.beam.table) return undefined;
    if (trial.method) return printByMethod(context, estimator, trial, quantity);
    const beam = estimator.of(trial);
    if (beam && quantity.kind === 'serviceability')
      return roughUsage(context, estimator, beam, quantity);
    return beam && roughPrint(context, beam, trial.quantity ?? quantity, probes);
  };
}
