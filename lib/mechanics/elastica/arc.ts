import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import { prose } from '../../derivation/prose';
import { chain } from '../../derivation/writer';
import { LENGTH } from '../../notation/dimension';
import type { Context } from '../beam/context';

/** A uniform cantilever with only a couple at its tip has a closed form. Returns the step to go on from. */
export function explainArc({ beam, steps, write }: Context, source: string): string {
  const {
    supports: [wall],
    loads: [load],
  } = beam;
  const isUniform = [beam.supports, beam.loads, beam.steps].every(({ length }) => length === 1);
  const isClamped = wall?.type === 'fixed' && wall.at.isZero && !wall.rotation && !wall.settlement;
  if (!isUniform || !isClamped || load.type !== 'couple') return source;
  if (!load.at.equals(beam.length) || load.value.isZero) return source;
  const [s, rho, theta] = ['s', 'rho', 'theta'].map((name) => ex.label(name));
  const call = (name: 'sin' | 'cos'): Expr => ({ kind: 'call', name, argument: theta });
  return steps.add({
    id: 'elastica-arc',
    kind: 'elastica',
    title: 'An arc of a circle',
    why: prose`No force acts, so the moment is the same at every cut, and so is the curvature. Here the equations integrate by hand, and the numerical method that follows must agree with them.`,
    equations: [
      write.result([rho], beam.steps[0].value.over(load.value), LENGTH),
      chain(theta, ex.quotient(s, rho)),
      chain(ex.label('x'), ex.product([rho, call('sin')])),
      chain(ex.label('y'), ex.product([rho, ex.sum([ex.ONE, ex.negation(call('cos'))])])),
    ],
    marks: [load.id],
    dependsOn: [source],
  });
}
