import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ExamAnswer, ExamSheet } from '@/components/exam-sheet';
import { Question } from '@/components/statement';
import { database } from '@/lib/server/database';
import { exerciseIn, handIn } from '@/lib/server/exams';
import { describeForms } from '@/lib/tutor/forms';
import { clock, type Props } from '../../outcome';
import { keysFor } from '../../problems/[slug]/keys';
import { previewInExam, saveExam } from '../actions';
import { ownPaper } from '../paper';
import { Problems } from './problems';
import { Results } from './results';

export const metadata: Metadata = { title: 'Mock exam' };

export default async function ExamPage({ params }: Props<'id'>): Promise<ReactNode> {
  const paper = await ownPaper((await params).id);
  if (paper.handedInAt) {
    // The server may have stopped part of the way through marking.
    await handIn(database(), paper);
    return <Results paper={await ownPaper(paper.id)} />;
  }
  return (
    <div className="page narrow">
      <h1>Mock exam</h1>
      <ExamSheet
        name={`exam ${paper.id} ${+paper.startedAt}`}
        now={clock()}
        endsAt={+paper.endsAt}
        saved={paper.parts.map(({ position, answer, typedAt }) => ({
          position,
          text: answer,
          typedAt: Number(typedAt),
        }))}
        save={saveExam.bind(null, paper.id)}
      >
        <Problems paper={paper}>
          {(parts) =>
            parts.map((part) => {
              const { solution } = exerciseIn(paper, part);
              const answer = solution.answers.find(
                ({ question }) => question.id === part.question,
              )!;
              return (
                <ExamAnswer
                  key={part.position}
                  position={part.position}
                  label={<Question answer={answer} />}
                  hint={describeForms(solution, answer)}
                  symbols={keysFor([...solution.problem.symbols, 'x'])}
                  preview={previewInExam.bind(null, paper.id, part.position)}
                />
              );
            })
          }
        </Problems>
      </ExamSheet>
    </div>
  );
}
