import type { Context } from '../../../mechanics/beam/context';
import type { RigidBeam, Site } from './rigid-beam';

export type Hinges = readonly Site[];

export const isFree = ({ between }: Site): boolean => !between;
export const isMidway = ({ between }: Site): boolean => !!between && between[0] !== between[1];

const MOST_HINGES = 4;
const MOST_TRIED = 6000;

/** The stations; and under a distributed load, any place, the middle of the segment and the middle of the span. */
function sitesOn(context: Context, beam: RigidBeam): Site[] {
  const { stations, joints, loads, order } = context;
  const { posts } = beam;
  const isAt =
    (k: number) =>
    ({ at }: { at: (typeof stations)[number] }): boolean =>
      context.isAt(at, stations[k]);
  const supports = stations.flatMap((_, k) =>
    joints.some((joint) => joint.force && isAt(k)(joint)) ? [k] : [],
  );
  const jumps = (k: number): boolean =>
    joints.some((joint) => joint.moment && isAt(k)(joint)) ||
    loads.some((load) => load.type === 'couple' && isAt(k)(load));
  return context.segments.flatMap(({ from, to }, segment): Site[] => {
    const isCurved = loads.some(
      (load) =>
        load.type === 'distributed' &&
        order.compare(load.from, from) <= 0 &&
        order.compare(to, load.to) <= 0,
    );
    const span = [
      supports.findLast((k) => k <= segment) ?? 0,
      supports.find((k) => k > segment) ?? posts.length - 1,
    ] as const;
    const middle = (posts[span[0]] + posts[span[1]]) / 2;
    const hasMiddle =
      span[1] - span[0] > 1 &&
      middle > posts[segment] * (1 + 1e-9) &&
      middle < posts[segment + 1] * (1 - 1e-9);
    const inside = [undefined, [segment, segment + 1] as const, ...(hasMiddle ? [span] : [])];
    return [
      ...(jumps(segment) ? [{ segment, between: [segment, segment] as const }] : []),
      ...(isCurved ? inside.map((between) => ({ segment, between })) : []),
      ...(segment + 2 < posts.length || jumps(segment + 1)
        ? [{ segment, between: [segment + 1, segment + 1] as const }]
        : []),
    ];
  });
}

/** Under distributed loads: one hinge, or two that are free and in different segments. */
function isLikely(hinges: Hinges): boolean {
  const [first, second, third] = hinges.filter((site) => isFree(site) || isMidway(site));
  return !second || (!third && isFree(first) && isFree(second) && first.segment !== second.segment);
}

/** Every set of hinges that makes a mechanism, the plainest first. `isWhole` is false if some may be missing. */
export function hingeSetsOf(
  context: Context,
  beam: RigidBeam,
): { all: Hinges[]; isWhole: boolean } {
  const sites = sitesOn(context, beam);
  const found: Hinges[] = [];
  const freedom = (hinges: Hinges): number => hinges.filter(isFree).length;
  let [sets, tried] = [[[]] as Hinges[], 0];
  for (let size = 1; size <= MOST_HINGES; size++) {
    const grown = sets
      .flatMap((set) =>
        sites
          .slice(set.length && sites.indexOf(set[set.length - 1]) + 1)
          .map((site) => [...set, site]),
      )
      .filter(isLikely);
    if ((tried += grown.length) > MOST_TRIED) break;
    sets = [];
    for (const hinges of grown) {
      const kinks = beam.placed(
        hinges,
        ({ segment }) => 0.57 * beam.posts[segment] + 0.43 * beam.posts[segment + 1],
      );
      (beam.motion(kinks) ? found : sets).push(hinges);
    }
  }
  const all = found.sort((a, b) => freedom(a) - freedom(b));
  return { all, isWhole: tried <= MOST_TRIED && !beam.hasReversingLoad };
}
