import type { ReactNode } from 'react';
import { entriesAt, getAt, listOf, setAt } from '@/lib/problem/paths';
import { useEditing } from './editing';
import { freeName, freePlace, freshFields } from './fresh';
import { NameField, TextField } from './inputs';
import { Part } from './parts';
import { ANY_QUESTION, BEAM_QUESTIONS, FRAME_QUESTIONS, SECTION_QUESTIONS } from './question-specs';
import { AddButton, Fold, Group, List, Row } from './rows';

export function GivenForm({ symbols }: { symbols: readonly string[] }): ReactNode {
  const { data } = useEditing();
  const given = entriesAt(data, ['given']);
  const added = ['given', freeName(data, ['given'], [...symbols, 'a', 'b', 'c'])];
  return (
    <Group title="Values of symbols" path={['given']}>
      {!given.length && (
        <p className="quiet">Symbols stay in the answers until you give them values.</p>
      )}
      {given.map(([name], k) => (
        <Row key={k} path={['given', name]} name={`Symbol ${name}`} isOneValue>
          <NameField path={['given']} name={name} label="Symbol" />
          <TextField path={['given', name]} label="Value" isNeeded />
        </Row>
      ))}
      <AddButton noun="value" add={() => [setAt(data, added, ''), added]} />
    </Group>
  );
}

export function QuestionsForm(): ReactNode {
  const { data, stops } = useEditing();
  const has = (key: string): boolean => getAt(data, [key]) !== undefined;
  const kinds = has('frame')
    ? FRAME_QUESTIONS
    : { ...(has('beam') && BEAM_QUESTIONS), ...(has('section') && SECTION_QUESTIONS) };
  const questions = entriesAt(data, ['find']);
  const [quantity] = Object.keys(kinds);
  const added = [
    'find',
    freeName(data, ['find'], ['q1'].concat(questions.map((_, k) => `q${k + 2}`))),
  ];
  const fresh = (): unknown => ({
    quantity,
    ...freshFields(data, quantity, kinds[quantity], ''),
    ...(quantity === 'deflection' && { at: freePlace({}, stops, 'find') }),
  });
  return (
    <Group title="What to find" path={['find']}>
      {!questions.length && (
        <p className="quiet">
          {has('beam')
            ? 'The reactions, the elastic curve and the greatest deflection'
            : 'The usual results'}
          , unless you add questions of your own.
        </p>
      )}
      {questions.map(([id], k) => (
        <Row key={k} path={['find', id]} name={`Question ${k + 1}`}>
          <Part
            path={['find', id]}
            tag="quantity"
            label="Find"
            kinds={kinds}
            shared={ANY_QUESTION}
            extra={<NameField path={['find']} name={id} label="Name in the file" />}
          />
        </Row>
      ))}
      {quantity && <AddButton noun="question" add={() => [setAt(data, added, fresh()), added]} />}
    </Group>
  );
}

export function RestForm(): ReactNode {
  const { data } = useEditing();
  const isUsed = listOf(getAt(data, ['assume'])).length > 0;
  return (
    <Fold summary="Title and assumptions" isUsed={isUsed}>
      <div className="bench-fields">
        <TextField path={['title']} label="Title" isWide />
      </div>
      <Group title="Assumptions" path={['assume']}>
        <p className="quiet">These put symbols in order, as in 0 &lt; a &lt; L.</p>
        <List
          path={['assume']}
          noun="Condition"
          isOneValue
          fresh={() => ''}
          fields={(path) => (
            <TextField path={path} label="Assume" hint="0 < a < L" isNeeded isWide />
          )}
        />
      </Group>
    </Fold>
  );
}
