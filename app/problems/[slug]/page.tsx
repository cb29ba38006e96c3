import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { AnswerBox } from '@/components/answer-box';
import { ConventionPicker } from '@/components/convention-picker';
import { DiagramPanel } from '@/components/diagram-panel';
import { Figure } from '@/components/figure/figure';
import { Markdown } from '@/components/markdown';
import { Words } from '@/components/maths';
import { MethodPicker, type View } from '@/components/method-picker';
import { Spotlight } from '@/components/spotlight';
import { Statement } from '@/components/statement';
import { diagramsOf } from '@/lib/mechanics/beam/diagrams';
import { isMethodId } from '@/lib/mechanics/beam/methods';
import { describeQuantity } from '@/lib/mechanics/beam/questions/wording';
import { sketchBeam } from '@/lib/mechanics/beam/sketches';
import { CONVENTIONS, describeConvention, summariseConvention } from '@/lib/problem/convention';
import { database } from '@/lib/server/database';
import { progressOf } from '@/lib/server/progress';
import { catalogue, optionsOf } from '@/lib/server/study';
import { describeForms } from '@/lib/tutor/forms';
import { currentConvention, currentLearner } from '../../visitor';
import { checkAnswer, chooseConvention, diagramValues, previewAnswer } from './actions';
import { entryFor, findEntry, type PageProps } from './entry';
import { Working } from './working';

export async function generateMetadata(props: PageProps): Promise<Metadata> {
  return { title: (await findEntry(props))?.title ?? 'No such problem' };
}

export default async function ProblemPage(props: PageProps): Promise<ReactNode> {
  const entry = await entryFor(props);
  const { slug } = entry;
  const query = await props.searchParams;
  const convention = await currentConvention();
  const { attempts, readings } = await progressOf(database(), await currentLearner(), slug);
  const solution = entry.solution({ convention });
  const { method, coordinates, diagrams } = optionsOf(query, convention);
  const view: View = {
    method: method ?? readings.map((reading) => reading.method).find(isMethodId) ?? solution.method,
    compare: isMethodId(query.compare) ? query.compare : undefined,
    coordinates: coordinates && 'own',
    diagrams,
  };
  const methods = [...new Set([view.method, view.compare ?? view.method])];
  const hasFinished = readings.some(({ shown, total }) => shown >= total);
  const all = catalogue().list();
  const next = all[all.indexOf(entry) + 1];

  return (
    <Spotlight className={methods.length > 1 ? 'problem comparing' : 'problem'}>
      <header className="problem-head">
        <p className="eyebrow">
          <Link href="/problems">Problems</Link> / {entry.group}
        </p>
        <h1>{entry.title}</h1>
        <Statement solution={solution} />
      </header>

      <div className="problem-side">
        <div className="problem-figure">
          <Figure sketch={sketchBeam(solution.context)} isMain />
          <p className="signs">{summariseConvention(convention)}</p>
        </div>
        <DiagramPanel
          key={convention.id}
          initial={diagramsOf(solution, hasFinished)}
          fetchValues={diagramValues.bind(null, slug)}
        />
      </div>

      <section className="problem-questions" aria-labelledby="questions">
        <div className="section-head">
          <h2 id="questions">Your answers</h2>
          <a href="#solution">Go to the worked solution</a>
        </div>
        <ConventionPicker
          chosen={convention.id}
          options={CONVENTIONS.map((option) => ({ id: option.id, name: option.name }))}
          description={describeConvention(convention)}
          choose={chooseConvention}
        />
        {solution.answers.map((answer) => {
          const { id, ask, quantity } = answer.question;
          const own = attempts.filter(({ question }) => question === id);
          const last = own.find((attempt) => attempt.convention === convention.id);
          return (
            <AnswerBox
              key={`${id} ${convention.id}`}
              label={
                ask ? (
                  <Markdown text={ask} isInline />
                ) : (
                  <Words prose={['Find ', ...describeQuantity(solution.context, quantity), '.']} />
                )
              }
              hint={describeForms(solution, answer)}
              last={last && { text: last.answer, isCorrect: last.isCorrect }}
              tries={own.length}
              check={checkAnswer.bind(null, slug, id)}
              preview={previewAnswer.bind(null, slug, id)}
            />
          );
        })}
      </section>

      <section className="problem-steps" aria-labelledby="solution">
        <h2 id="solution">Worked solution</h2>
        <MethodPicker view={view} usual={solution.usual} hasSegments={!entry.problem.beam.table} />
        <div className="workings">
          {methods.map((id) => (
            <Working
              key={id}
              entry={entry}
              route={{ ...view, method: id }}
              convention={convention}
              readings={readings}
              isTitled={methods.length > 1}
              linked={Math.floor(Number(query.step)) || 0}
            />
          ))}
        </div>
        <p className="onward">
          {!entry.problem.beam.table && (
            <Link href={`/problems/${encodeURIComponent(slug)}/mistake`} prefetch={false}>
              Find the mistake in a flawed solution
            </Link>
          )}
          {next ? (
            <Link href={`/problems/${encodeURIComponent(next.slug)}`}>
              Next problem: {next.title}
            </Link>
          ) : (
            <Link href="/progress">See your progress</Link>
          )}
        </p>
      </section>
    </Spotlight>
  );
}
