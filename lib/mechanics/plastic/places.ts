import * as ex from '../../algebra/expr';
import { bareName } from '../../algebra/names';
import type { Scalar } from '../../algebra/scalar';
import { largest } from '../../algebra/vectors';
import type { Option } from '../../derivation/ask';
import { capitalised, counted, prose, type Prose, proseToText } from '../../derivation/prose';
import { chain } from '../../derivation/writer';
import { LENGTH, MOMENT } from '../../notation/dimension';
import type { Side } from '../../problem/model';
import type { Context } from '../beam/context';
import { redundancy } from '../beam/statics';
import type { Fields } from './fields';

/** “at B”, “just left of x = a”. */
export function placeOf({ joints, beam, loads, write }: Context, at: Scalar, side: Side): Prose {
  const joint = joints.find((candidate) => candidate.at.equals(at));
  const isInside = !at.isZero && !at.equals(beam.length);
  const jumps =
    isInside &&
    (joint?.moment || loads.some((load) => load.type === 'couple' && load.at.equals(at)));
  return prose`${jumps ? `just ${side} of` : 'at'} ${joint?.name ?? chain(write.variable, write.quantity(at, LENGTH, write.length(at)))}`;
}

function optionsFor(context: Context, { sections, elastic, selfStress }: Fields): Option[] {
  const [most, mostSelf] = [elastic, selfStress.flat()].map(largest);
  const places = sections.flatMap(({ station }, k): Option[] => {
    if (!station || context.marksAt(station.at).length < 2) return [];
    const place = proseToText(placeOf(context, station.at, station.side));
    const isRight = Math.abs(elastic[k]) > 1e-9 * most || largest(selfStress[k]) > 1e-9 * mostSelf;
    return [
      {
        label: capitalised(place),
        isRight,
        fault: `Look again ${place}. Can the beam carry a bending moment there?`,
      },
    ];
  });
  const fault =
    'Between point loads the moment is a straight line, and has no peak. Under a distributed load it is curved.';
  return [
    ...places,
    {
      label: 'Somewhere inside a distributed load',
      isRight: context.loads.some(({ type }) => type === 'distributed'),
      fault,
    },
  ];
}

/** The first step: what a plastic hinge is, and where and how many there can be. */
export function introduce(context: Context, fields: Fields, plasticMoment: Scalar): string {
  const { beam, steps, write } = context;
  const extra = redundancy(context);
  const isMoved =
    beam.loads.length > context.loads.length ||
    beam.supports.some((support) => support.settlement ?? support.rotation ?? support.stiffness);
  const size = write.quantity(plasticMoment, MOMENT);
  const moment =
    size.kind === 'symbol' && bareName(size.name) === 'Mp' ? size : chain(ex.label('M_p'), size);
  return steps.add({
    id: 'plastic-hinges',
    kind: 'plastic-hinges',
    title: 'Where hinges can form',
    why: prose`Raise all the loads by a factor ${ex.label('lambda')}. A section that reaches ${moment} holds that moment and turns freely.
      That can happen only where the moment peaks: at a support, under a point load, or inside a distributed load.
      The beam has ${counted(extra, 'redundant')},
      so collapse takes at most ${counted(extra + 1, 'hinge')}.${isMoved ? ' Settlement, heat and the give of springs do not change the collapse load.' : ''}`,
    asks: [
      {
        kind: 'choice',
        key: steps.unique('choice:hinges'),
        prompt: prose`Where could a plastic hinge form?`,
        options: () => optionsFor(context, fields),
        diagnosis: 'hinge-place',
      },
    ],
    dependsOn: [steps.last],
  });
}
