import { Scalar } from '../../../algebra/scalar';
import { FlexureError } from '../../../errors';
import { LENGTH, PURE } from '../../../notation/dimension';
import { movementAt } from '../conditions';
import type { Context } from '../context';
import type { Joint } from '../structure';

/** A point from which the rest of the beam is measured, with its slope and deflection, known or not. */
export interface Root {
  readonly name: string;
  readonly at: Scalar;
  readonly slope: Scalar;
  readonly deflection: Scalar;
}

/** The joint that says most about how the beam lies: a fixed support, if there is one. */
export function firmestJoint({ joints }: Context): Joint {
  const rank = ({ force, moment, isHinge }: Joint): number =>
    (moment ? 4 : 0) + (force ? 2 : 0) + (moment?.flexibility.isZero ? 1 : 0) - (isHinge ? 1 : 0);
  return joints.reduce((best, joint) => (rank(joint) > rank(best) ? joint : best));
}

export function rootAt(
  context: Context,
  name: string,
  at: Scalar,
  known: { joint?: Joint; isLevel?: boolean },
): Root {
  const { joint, isLevel } = known;
  const { unknowns, convention } = context;
  const place = joint ? name : `${name}, the middle of the beam`;
  const held = (freedom: 'force' | 'moment'): Scalar | undefined =>
    joint && movementAt(context, joint, freedom);
  return {
    name,
    at,
    slope:
      held('moment') ??
      (isLevel
        ? Scalar.ZERO
        : unknowns.declare(
            context.freshName(['theta', 'beta'], name),
            PURE,
            `the slope at ${place}`,
          )),
    deflection:
      held('force') ??
      unknowns.declare(
        context.freshName([convention.letters.deflection, 'u'], name),
        LENGTH,
        `the deflection at ${place}`,
      ),
  };
}

/** Refuses a distributed load whose shape is past what a method's tables hold. */
export function requireShapes({ beam }: Context, highestPower: number, reason: string): void {
  const index = beam.loads.findIndex(
    (load) =>
      load.type === 'distributed' && load.intensity.some((t) => t.wave || t.power > highestPower),
  );
  if (index < 0) return;
  const message = `${reason} Use a method that integrates, such as macaulay.`;
  throw new FlexureError('method-not-applicable', message, { path: ['beam', 'loads', index] });
}
