import { Scalar } from '../../algebra/scalar';
import { FlexureError, type Path } from '../../errors';
import type { Beam, Support } from '../../problem/model';
import type { Order } from '../../problem/order';

/** How a support holds one movement, which comes to `movement` − `flexibility` × reaction. */
export interface Hold {
  readonly support: Support;
  readonly movement: Scalar;
  /** Zero for a rigid support. */
  readonly flexibility: Scalar;
}

/** A lettered point of the beam: the supports that stand there, a hinge, or both. */
export interface Joint {
  readonly name: string;
  readonly at: Scalar;
  /** The parts of the figure. */
  readonly marks: readonly string[];
  readonly force?: Hold;
  readonly moment?: Hold;
  readonly isHinge: boolean;
}

export type Freedom = 'force' | 'moment';
export const FREEDOMS: readonly Freedom[] = ['force', 'moment'];

const HOLDERS: Readonly<Record<Freedom, readonly Support['type'][]>> = {
  force: ['pin', 'roller', 'fixed', 'spring'],
  moment: ['fixed', 'guided', 'rotational-spring'],
};

export const SUPPORT_NOUNS: Readonly<Record<Support['type'], string>> = {
  pin: 'pin',
  roller: 'roller',
  fixed: 'fixed support',
  guided: 'guide',
  spring: 'spring',
  'rotational-spring': 'rotational spring',
};

/** Springs side by side add up, and a rigid support overrules them. */
function holdOf(supports: readonly Support[], freedom: Freedom): Hold | undefined {
  const holders = supports.filter(({ type }) => HOLDERS[freedom].includes(type));
  const support = holders.find(({ stiffness }) => !stiffness);
  if (support) {
    const movement = freedom === 'force' ? support.settlement?.negated() : support.rotation;
    return { support, movement: movement ?? Scalar.ZERO, flexibility: Scalar.ZERO };
  }
  if (!holders.length) return undefined;
  const flexibility = Scalar.sum(holders.map(({ stiffness }) => stiffness!)).inverse();
  return { support: holders[0], movement: Scalar.ZERO, flexibility };
}

/** Left to right. `letters` names them, where A, B, C will not do. */
export function jointsOf(beam: Beam, order: Order, letters = 'ABCDEFGHJKLMNPQRSTUVWXYZ'): Joint[] {
  const places = order.sorted([...beam.supports.map(({ at }) => at), ...beam.hinges]);
  return places.map((at, k) => {
    const isHere = (position: Scalar): boolean => order.compare(position, at) === 0;
    const supports = beam.supports.filter((support) => isHere(support.at));
    const hinge = beam.hinges.findIndex(isHere);
    return {
      name: places.length > letters.length ? `${k + 1}` : letters[k],
      at,
      marks: [...supports.map(({ id }) => id), ...(hinge < 0 ? [] : [`hinge-${hinge}`])],
      force: holdOf(supports, 'force'),
      moment: holdOf(supports, 'moment'),
      isHinge: hinge >= 0,
    };
  });
}

function unstable(message: string): FlexureError {
  return new FlexureError('unstable', message, { path: ['beam', 'supports'] });
}

/**
 * Sweeps along the rigid pieces between hinges. A piece is held by two facts, at most one of them a
 * slope. A held piece gives the next one a fact; a piece with one fact leans on the next.
 */
function checkStable(joints: readonly Joint[]): void {
  if (!joints.some(({ force }) => force)) {
    throw unstable('Nothing holds the beam up. Add a fixed support, or a pin and a roller.');
  }
  let [points, isLevel, start] = [0, false, 'the left end'];
  const loose = (end: string): FlexureError =>
    unstable(
      joints.some(({ isHinge }) => isHinge)
        ? `The beam is a mechanism: the part from ${start} to ${end} can move without bending. ` +
            'Add a support there, or remove a hinge.'
        : 'The beam is a mechanism: it can turn about its only support. Add another, or make it fixed.',
    );
  for (const [k, { force, moment, isHinge }] of joints.entries()) {
    isLevel ||= !!moment;
    if (!isHinge) {
      points += force ? 1 : 0;
      continue;
    }
    const name = `hinge ${joints.slice(0, k + 1).filter((joint) => joint.isHinge).length}`;
    const facts = points + Number(isLevel);
    if (!facts) throw loose(name);
    const isHeld = facts > 1 || !!force;
    [points, isLevel, start] = [Number(isHeld), false, isHeld ? name : start];
  }
  if (points + Number(isLevel) < 2) throw loose('the right end');
}

/** Refuses a mechanism, and arrangements that have no one meaning. */
export function checkStructure(beam: Beam, joints: readonly Joint[], order: Order): void {
  const refuse = (message: string, path: Path): never => {
    throw new FlexureError('invalid', message, { path: ['beam', ...path] });
  };
  const isAt = (a: Scalar, b: Scalar): boolean => order.sign(a.minus(b)) === 0;
  beam.hinges.forEach((at, k) => {
    if (isAt(at, Scalar.ZERO) || isAt(at, beam.length)) {
      refuse('A hinge joins two parts, so it cannot be at an end. Use a pin there.', ['hinges', k]);
    }
    const couple = beam.loads.findIndex((load) => load.type === 'couple' && isAt(load.at, at));
    if (couple >= 0) {
      const message = 'A couple on a hinge could act on either part. Move it just to one side.';
      refuse(message, ['loads', couple, 'at']);
    }
    if (joints.some((joint) => joint.moment && isAt(joint.at, at))) {
      const message = 'A support that resists turning could hold either side of this hinge.';
      refuse(`${message} Move one of them, or use a pin.`, ['hinges', k]);
    }
  });
  checkStable(joints);
  for (const freedom of FREEDOMS) {
    const rigid = beam.supports.filter((s) => !s.stiffness && HOLDERS[freedom].includes(s.type));
    const twin = rigid.find((support) => !joints.some((j) => j[freedom]?.support === support));
    if (twin) {
      const path = ['supports', beam.supports.indexOf(twin)];
      refuse('Another rigid support stands at the same place. Move or remove one.', path);
    }
  }
}
