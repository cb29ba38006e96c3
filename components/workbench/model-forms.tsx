import { type ReactNode, useRef } from 'react';
import type { Path } from '@/lib/errors';
import { entriesAt, getAt, listOf, positionPaths, setAt, textAt } from '@/lib/problem/paths';
import { useEditing } from './editing';
import { freeName, freePlace, freshFields, nearest, nodeNames } from './fresh';
import { NameField, PointFields, TextField } from './inputs';
import { Fields, NodeField, PartList } from './parts';
import { AddButton, Fold, Group, List, Row } from './rows';
import {
  BEAM_EXTRAS,
  FRAME_LOADS,
  FRAME_SUPPORTS,
  LOADS,
  MEMBERS,
  needed,
  SECTION_FIELDS,
  SHAPES,
  STRETCH,
  SUPPORTS,
} from './specs';

const LENGTH = ['beam', 'length'];
const EI = ['beam', 'EI'];
const HINGES = ['beam', 'hinges'];
const NODES = ['frame', 'nodes'];

/** What stands at the right end stays there as the length changes. */
function LengthField(): ReactNode {
  const { data } = useEditing();
  const atEnd = useRef<readonly Path[]>([]);
  const length = textAt(data, LENGTH);
  return (
    <TextField
      path={LENGTH}
      label="Length"
      onFocus={() => {
        const found = positionPaths(data).filter((path) => textAt(data, path) === length);
        if (length) atEnd.current = found;
      }}
      write={(text) =>
        [LENGTH, ...atEnd.current.filter((path) => getAt(data, path) === length)].reduce(
          (next, path) => setAt(next, path, text),
          data,
        )
      }
    />
  );
}

export function BeamForm(): ReactNode {
  const { data, stops } = useEditing();
  const isStepped = typeof getAt(data, EI) === 'object';
  const rigidity = textAt(data, EI) || 'E*I';
  const middle = nearest(stops, 0.5)?.text ?? '';
  const steps = [
    { to: middle, value: rigidity },
    { from: middle, value: rigidity },
  ];
  return (
    <>
      <Group title="Beam" path={['beam']}>
        <div className="bench-fields">
          <LengthField />
          {!isStepped && <TextField path={EI} label="Rigidity EI" hint="E*I" />}
          <Fold summary="More" isUsed={BEAM_EXTRAS.some(({ key }) => textAt(data, ['beam', key]))}>
            <div className="bench-fields">
              <Fields path={['beam']} specs={BEAM_EXTRAS} />
            </div>
            {!isStepped && (
              <AddButton noun="step in EI" add={() => [setAt(data, EI, steps), [...EI, 0]]} />
            )}
          </Fold>
        </div>
      </Group>
      {isStepped && (
        <Group title="Stretches of EI" path={EI}>
          <List
            path={EI}
            noun="Stretch"
            fresh={() => ({ value: rigidity })}
            fields={(path) => <Fields path={path} specs={[needed('value', 'EI'), ...STRETCH]} />}
          />
        </Group>
      )}
      <PartList path={['beam', 'supports']} noun="Support" kinds={SUPPORTS} first="roller" />
      <PartList path={['beam', 'loads']} noun="Load" kinds={LOADS} first="point" />
      <Group title="Hinges" path={HINGES}>
        <List
          path={HINGES}
          noun="Hinge"
          isOneValue
          fresh={() => freePlace(data, stops, 'hinges')}
          fields={(path) => <TextField path={path} label="At x" isNeeded />}
        />
      </Group>
    </>
  );
}

export function SectionForm(): ReactNode {
  const { data, change, set, focus } = useEditing();
  const hasBeam = getAt(data, ['beam']) !== undefined;
  if (getAt(data, ['section']) === undefined) {
    const parts = [{ shape: 'rectangle', ...freshFields(data, 'rectangle', SHAPES.rectangle, '') }];
    // The section gives I, and a file may not give it twice.
    const withSection = setAt(setAt(data, ['given', 'I'], undefined), ['section'], { parts });
    return (
      <Group title="Cross-section" path={['section']}>
        <p className="quiet">
          With a cross-section, I is worked out for you, and you can ask for stresses.
        </p>
        <AddButton noun="cross-section" add={() => [withSection, ['section', 'parts', 0]]} />
      </Group>
    );
  }
  const remove = (): void => {
    if (getAt(data, ['given', 'E']) === undefined) set(['section'], undefined);
    else change(setAt(setAt(data, ['section'], undefined), ['given', 'I'], ''));
    focus(['section']);
  };
  return (
    <>
      <Group title="Cross-section" path={['section']}>
        <p className="quiet">
          y is up and z is across. A sagging Mz is positive.
          {hasBeam && ' Leave the moments empty to use the beam’s own.'}
        </p>
        <div className="bench-fields">
          <Fields path={['section']} specs={SECTION_FIELDS} />
        </div>
        {hasBeam && (
          <button type="button" className="button plain" onClick={remove}>
            Remove the cross-section
          </button>
        )}
      </Group>
      <PartList
        path={['section', 'parts']}
        noun="Part"
        tag="shape"
        label="Shape"
        kinds={SHAPES}
        first="rectangle"
      />
    </>
  );
}

/** A node's new name goes wherever its old one was used. */
export function renameNode(data: unknown, from: string, to: string): unknown {
  const items = (key: string): Path[] =>
    listOf(getAt(data, ['frame', key])).map((_, k) => ['frame', key, k]);
  const questions = entriesAt(data, ['find']).map(([id]) => ['find', id]);
  const uses = [['from'], ['to'], ['node'], ['member', 0], ['member', 1]];
  return [...['members', 'supports', 'loads'].flatMap(items), ...questions]
    .flatMap((item) => uses.map((use): Path => [...item, ...use]))
    .concat(items('hinges'))
    .reduce((next, path) => (getAt(next, path) === from ? setAt(next, path, to) : next), data);
}

export function FrameForm(): ReactNode {
  const { data } = useEditing();
  const names = nodeNames(data);
  const added = [...NODES, freeName(data, NODES, [...'ABCDEFGHJKLMN'])];
  return (
    <>
      <Group title="Nodes" path={['frame']}>
        {names.map((name, k) => (
          <Row key={k} path={[...NODES, name]} name={`Node ${name}`}>
            <NameField path={NODES} name={name} label="Name" follow={renameNode} />
            <PointFields path={[...NODES, name]} labels={['x', 'y']} isNeeded />
          </Row>
        ))}
        <AddButton noun="node" add={() => [setAt(data, added, ['', '']), [...added, 0]]} />
      </Group>
      <PartList
        path={['frame', 'members']}
        noun="Member"
        kinds={MEMBERS}
        first="beam"
        usual="beam"
      />
      <PartList path={['frame', 'supports']} noun="Support" kinds={FRAME_SUPPORTS} first="pin" />
      <PartList path={['frame', 'loads']} noun="Load" kinds={FRAME_LOADS} first="point" />
      <Group title="Hinges" path={['frame', 'hinges']}>
        <List
          path={['frame', 'hinges']}
          noun="Hinge"
          isOneValue
          fresh={() => names[1] ?? ''}
          fields={(path) => <NodeField path={path} label="Node" />}
        />
      </Group>
    </>
  );
}
