import type { ReactNode } from 'react';
import type { Path } from '@/lib/errors';
import { getAt, isKeyed, normalKey, setAt, textAt } from '@/lib/problem/paths';
import { useEditing } from './editing';
import { freePlace, freshFields, memberEnds, nodeNames } from './fresh';
import { ChoiceField, FlagField, PointFields, TextField } from './inputs';
import { CANDIDATE, MEASURES } from './question-specs';
import { Fold, Group, List } from './rows';
import { type Kinds, needed, type Spec } from './specs';

/** A distributed load has one value, or one for each end. */
function ProfileFields({ path }: { path: Path }): ReactNode {
  const { data } = useEditing();
  const [start, end] = [0, 1].map((k) => textAt(data, [...path, k]));
  const write = (first: string, last: string): unknown =>
    setAt(data, path, last ? [first, last] : first);
  return (
    <>
      <TextField
        path={end ? [...path, 0] : path}
        label={end ? 'Size at start' : 'Size'}
        text={start}
        write={(text) => write(text, end)}
      />
      <TextField
        path={[...path, 1]}
        label="Size at end"
        hint="the same"
        write={(text) => write(start, text)}
      />
    </>
  );
}

export function NodeField({ path, label }: { path: Path; label: string }): ReactNode {
  const { data, set } = useEditing();
  const options = Object.fromEntries(nodeNames(data).map((name) => [name, name]));
  return (
    <ChoiceField
      {...{ path, label, options }}
      chosen={textAt(data, path)}
      choose={(name) => set(path, name)}
    />
  );
}

function MemberField({ path, spec }: { path: Path; spec: Spec }): ReactNode {
  const { data, set } = useEditing();
  const members = new Map(memberEnds(data).map((ends) => [ends.join('–'), ends]));
  const ends = [0, 1].map((k) => textAt(data, [...path, k]));
  const chosen = members.has(ends.join('–')) ? ends : ends.toReversed();
  const names = Object.fromEntries([...members.keys()].map((name) => [name, name]));
  return (
    <ChoiceField
      path={path}
      label={spec.label}
      options={spec.isNeeded ? names : { '': 'None', ...names }}
      chosen={chosen.filter(Boolean).join('–')}
      choose={(name) => set(path, members.get(name))}
    />
  );
}

function SpecField({ spec, within }: { spec: Spec; within: Path }): ReactNode {
  const { key, label, kind, options = {}, isNeeded, isWide, hint } = spec;
  const path = [...within, key];
  switch (kind) {
    case 'choice':
      return <ChoiceField {...{ path, label, options, isWide }} />;
    case 'flag':
      return <FlagField {...{ path, label }} />;
    case 'point':
      return <PointFields {...{ path, isNeeded }} labels={[`${label} z`, `${label} y`]} />;
    case 'profile':
      return <ProfileFields path={path} />;
    case 'node':
      return <NodeField {...{ path, label }} />;
    case 'member':
      return <MemberField {...{ path, spec }} />;
    case 'points':
      return (
        <List
          path={path}
          noun={label}
          fresh={() => ['0', '0']}
          fields={(item) => <PointFields path={item} labels={['Corner z', 'Corner y']} isNeeded />}
        />
      );
    case 'candidates':
      return (
        <List
          path={path}
          noun={label}
          fresh={() => ({ name: '', I: '', weight: '' })}
          fields={(item) => <Fields path={item} specs={CANDIDATE} />}
        />
      );
    case 'where':
      return (
        <div className="bench-fields" role="group" aria-label={label}>
          <Part
            {...{ path, label }}
            tag="quantity"
            kinds={MEASURES}
            shared={[needed('equals', 'Equals')]}
          />
        </div>
      );
    default:
      return <TextField {...{ path, label, isNeeded, isWide, hint }} />;
  }
}

/** The usual fields, and the rare ones folded after them. */
export function Fields({
  path,
  specs,
  extra,
}: {
  path: Path;
  specs: readonly Spec[];
  extra?: ReactNode;
}): ReactNode {
  const { data } = useEditing();
  const field = (spec: Spec): ReactNode => <SpecField key={spec.key} spec={spec} within={path} />;
  const rare = specs.filter(({ isRare }) => isRare);
  return (
    <>
      {specs.filter(({ isRare }) => !isRare).map(field)}
      {rare.length > 0 && (
        <Fold
          summary="More"
          isUsed={rare.some(({ key }) => getAt(data, [...path, key]) !== undefined)}
        >
          <div className="bench-fields">
            {rare.map(field)}
            {extra}
          </div>
        </Fold>
      )}
    </>
  );
}

interface PartProps {
  readonly path: Path;
  readonly kinds: Kinds;
  /** The key that says which kind it is. */
  readonly tag?: string;
  readonly label?: string;
  /** The kind of a part that names none. */
  readonly usual?: string;
  /** Fields that every kind has. */
  readonly shared?: readonly Spec[];
  readonly extra?: ReactNode;
}

/** These mean something else in another kind of part: a force is no couple. */
const OWN_TO_A_KIND = ['value', 'k'];

/** A part whose fields depend on its kind. */
export function Part({
  path,
  kinds,
  tag = 'type',
  label = 'Type',
  usual = '',
  shared = [],
  extra,
}: PartProps): ReactNode {
  const { data, stops, set } = useEditing();
  const chosen = normalKey(textAt(data, [...path, tag])) || usual;
  const fields = Object.hasOwn(kinds, chosen) ? kinds[chosen].fields : [];

  function choose(type: string): void {
    const item = getAt(data, path);
    const carries = ({ key, kind, options }: Spec): boolean =>
      !OWN_TO_A_KIND.includes(key) &&
      kinds[type].fields.some(
        (other) => other.key === key && other.kind === kind && other.options === options,
      );
    let next = fields.reduce<unknown>(
      (kept, spec) => (carries(spec) ? kept : setAt(kept, [spec.key], undefined)),
      isKeyed(item) ? item : {},
    );
    next = setAt(next, [tag], type);
    const place = /^reaction/.test(type) ? '0' : freePlace(data, stops, `${path[1]}`);
    for (const [key, value] of Object.entries(freshFields(data, type, kinds[type], place)))
      next = setAt(next, [key], getAt(next, [key]) ?? value);
    set(path, next);
  }

  const options = Object.fromEntries(Object.entries(kinds).map(([type, { name }]) => [type, name]));
  return (
    <>
      <ChoiceField
        path={[...path, tag]}
        isWide={tag === 'quantity'}
        {...{ label, options, chosen, choose }}
      />
      <Fields path={path} specs={[...fields, ...shared]} extra={extra} />
    </>
  );
}

/** A list of parts under a heading. A new one is of the kind `first`. */
export function PartList({
  noun,
  first,
  ...part
}: PartProps & { noun: string; first: string }): ReactNode {
  const { data, stops } = useEditing();
  const { path, kinds, tag = 'type' } = part;
  const fresh = (): unknown => ({
    [tag]: first,
    ...freshFields(data, first, kinds[first], freePlace(data, stops, `${path[1]}`)),
  });
  return (
    <Group title={`${noun}s`} path={path}>
      <List {...{ path, noun, fresh }} fields={(item) => <Part {...part} path={item} />} />
    </Group>
  );
}
