import { FlexureError, type Path } from '../errors';
import { LENGTH, SECOND_MOMENT } from '../notation/dimension';
import type { FrameQuantity, PlaneFrame } from './frame-model';
import { memberBetween, nodeNamed } from './read-frame';
import { readPair } from './read-section';
import type { QuestionEntry } from './schema';
import {
  type Candidate,
  MODULUS,
  type Section,
  type SectionName,
  type SectionQuantity,
} from './section-model';
import type { Read } from './slots';
import { quoted } from './validate';

// The questions about sections and frames.

/** Checks which keys the question has. */
export type Takes = (needs: string[], may?: string[]) => void;

const invalid = (message: string, path: Path): FlexureError =>
  new FlexureError('invalid', message, { path });

export const FRAME_QUANTITIES = [
  'displacement-x',
  'displacement-y',
  'rotation',
  'reaction-x',
  'reaction-y',
  'reaction-moment',
  'axial-force',
];

export function readFrameQuantity(
  { quantity, node = '', member }: QuestionEntry,
  path: Path,
  frame: PlaneFrame,
  takes: Takes,
): FrameQuantity {
  takes(
    [quantity === 'axial-force' ? 'member' : 'node'],
    quantity === 'rotation' ? ['member'] : [],
  );
  const own = member && memberBetween(frame, member, [...path, 'member']);
  if (quantity === 'axial-force') return { kind: quantity, member: own! };
  const way = quantity.endsWith('-x') ? 'x' : quantity.endsWith('-y') ? 'y' : 'turn';
  return {
    kind: quantity.startsWith('reaction') ? 'support-reaction' : 'movement',
    way,
    node: nodeNamed(frame.nodes, node, [...path, 'node']),
    member: own,
  };
}

export function readSectionQuantity(
  entry: QuestionEntry,
  path: Path,
  { section, hasBeam }: { section: Section; hasBeam: boolean },
  takes: Takes,
  read: Read,
): SectionQuantity {
  const name = entry.quantity as SectionName;
  const hasPoint = name === 'stress' || name === 'strain';
  const isBent = hasPoint || /^max|radius/.test(name);
  takes(hasPoint ? ['at'] : [], [
    ...(hasPoint ? ['part'] : []),
    ...(isBent && hasBeam && !section.moments ? ['x'] : []),
  ]);
  if (name === 'plastic-moment' && !section.yieldStress)
    throw invalid('A plastic moment needs the section’s “yield” stress. Add it.', path);
  if (typeof entry.at === 'string')
    throw invalid('In a section, “at” is a point [z, y].', [...path, 'at']);
  const part = entry.part === undefined ? undefined : Number(entry.part);
  if (part !== undefined && !section.pieces.some((piece) => piece.part === part && !piece.isHole))
    throw invalid(`${quoted(entry.part)} is not a solid part. Parts are counted from 0.`, [
      ...path,
      'part',
    ]);
  return {
    kind: 'section',
    name,
    part,
    point: entry.at && readPair(entry.at, [...path, 'at'], read),
    at: entry.x === undefined ? undefined : read([...path, 'x'], entry.x, LENGTH, 'position'),
  };
}

export function readCandidates(
  { candidates = [] }: QuestionEntry,
  question: Path,
  read: Read,
): Candidate[] {
  const units = new Set<string>();
  return candidates.map(({ name, I, S, depth, weight }, k) => {
    const path = [...question, 'candidates', k];
    const [, amount, unit] = /^\s*(\d+(?:\.\d+)?)\s*([\p{L}/ ]*)$/u.exec(weight) ?? [];
    if (!amount || units.add(unit.replaceAll(' ', '')).size > 1)
      throw invalid(
        'A weight is a number, with the same unit for every candidate, such as 38.7 kg/m.',
        [...path, 'weight'],
      );
    if ((S === undefined) === (depth === undefined))
      throw invalid(
        'A candidate needs its section modulus “S”, or its “depth” if it is symmetric. Give one.',
        path,
      );
    if (candidates.findIndex((other) => other.name === name) < k)
      throw invalid(`Two candidates are named ${quoted(name)}. Rename one.`, [...path, 'name']);
    const secondMoment = read([...path, 'I'], I, SECOND_MOMENT, 'size');
    const size =
      S === undefined
        ? read([...path, 'depth'], depth!, LENGTH, 'size')
        : read([...path, 'S'], S, MODULUS, 'size');
    // A depth of zero is refused later, with the other sizes.
    const modulus = S !== undefined || size.isZero ? size : secondMoment.times(2).over(size);
    return {
      name: name.trim(),
      secondMoment,
      modulus,
      weight: Number(amount),
      weightText: weight.trim(),
    };
  });
}
