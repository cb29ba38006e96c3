import type { ReactNode } from 'react';
import { InlineMath } from 'react-katex';
import type { Part } from '@/lib/server/lessons/lesson';
import { Example } from './example';
import { Results } from './findings';
import { Manipulable, TryIt } from './manipulable';
import { Prose } from './prose';
import { SupportBench } from './support-bench';

function Table({ rows: [head, ...rows] }: { rows: readonly (readonly string[])[] }): ReactNode {
  const cells = (row: readonly string[], Cell: 'th' | 'td'): ReactNode =>
    row.map((text, k) => (
      <Cell key={k}>
        <Prose text={text} isInline />
      </Cell>
    ));
  return (
    <table>
      <thead>
        <tr>{cells(head, 'th')}</tr>
      </thead>
      <tbody>
        {rows.map((row, k) => (
          <tr key={k}>{cells(row, 'td')}</tr>
        ))}
      </tbody>
    </table>
  );
}

/** Set inline at display size, as the steps are, so that a long formula can wrap on a phone. */
function Formulas({ formulas }: { formulas: readonly string[] }): ReactNode {
  return (
    <div className="formulas">
      {formulas.map((latex, k) => (
        <InlineMath key={k} math={`\\displaystyle ${latex}`} />
      ))}
    </div>
  );
}

export function LessonBody({
  parts,
  opened = [],
}: {
  parts: readonly Part[];
  opened?: readonly number[];
}): ReactNode {
  const examples: readonly Part[] = parts.filter(({ kind }) => kind === 'example');
  return parts.map((part, k): ReactNode => {
    switch (part.kind) {
      case 'prose':
        return <Prose key={k} text={part.text} />;
      case 'maths':
        return <Formulas key={k} formulas={part.formulas} />;
      case 'table':
        return <Table key={k} rows={part.rows} />;
      case 'example':
        return (
          <Example key={k} worked={part} number={examples.indexOf(part) + 1} opened={opened} />
        );
      case 'results':
        return <Results key={k} worked={part} />;
      case 'cases':
        return part.cases.map((worked) => <Results key={worked.name} worked={worked} />);
      case 'supports':
        return (
          <TryIt key={k} title="A support, and what it allows">
            <SupportBench supports={part.supports} />
          </TryIt>
        );
      default:
        return <Manipulable key={k} staged={part} />;
    }
  });
}
