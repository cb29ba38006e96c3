import type { ReactNode } from 'react';
import { Figure } from '@/components/figure/figure';
import { Chains, Words } from '@/components/maths';
import type { Preview } from '@/components/workbench/preview';
import { isBeam } from '@/lib/mechanics/beam/solve';
import { isFrame } from '@/lib/mechanics/frame/solve';
import type { Solution } from '@/lib/mechanics/solution';
import { answerToText, summarise } from '@/lib/mechanics/summary';
import type { Convention } from '@/lib/problem/convention';
import { MOST_PACKED, ownSlug, packModel } from '@/lib/server/addresses';
import { survey } from '@/lib/server/workbench';

/** A whole curve is left for the worked solution, and its diagram stands here instead. */
function resultsOf(solution: Solution): ReactNode {
  const answers = solution.answers.filter(({ result }) => result.kind === 'value');
  const exhibits = solution.exhibits.map((make) => make());
  return (
    <>
      {answers.length > 0 && (
        <details className="bench-answers">
          <summary>Answers</summary>
          <dl tabIndex={0}>
            {answers.map((answer) => (
              <div key={answer.question.id}>
                <dt>
                  <Words prose={answer.wording} />
                </dt>
                <dd>
                  {answer.options ? (
                    answerToText(solution, answer)
                  ) : (
                    <Chains equations={summarise(solution, answer)} />
                  )}
                </dd>
              </div>
            ))}
          </dl>
        </details>
      )}
      {exhibits.map(({ title, stages }) => (
        <figure key={title} className="exhibit">
          <figcaption>{title}</figcaption>
          <Figure sketch={stages.at(-1)!.picture} />
        </figure>
      ))}
    </>
  );
}

/** What the editor shows of a problem file's data. Whatever is wrong with it comes back as `fault`. */
export function previewOf(data: unknown, convention?: Convention): Preview {
  const { source, solution, figure, ...rest } = survey(data, convention);
  const packed = source === undefined ? undefined : packModel(source);
  const fits = packed !== undefined && packed.length <= MOST_PACKED;
  return {
    ...rest,
    source,
    packed: fits ? packed : undefined,
    figure: figure && <Figure sketch={figure} />,
    results: solution && resultsOf(solution),
    warnings: solution?.warnings ?? [],
    symbols: solution?.problem.symbols.filter((name) => !solution.problem.given.has(name)),
    solved:
      solution && fits
        ? {
            href: `/problems/${ownSlug(source!)}`,
            method: solution.method,
            methods: solution.methods,
            hasSketch: isBeam(solution) || isFrame(solution),
          }
        : undefined,
  };
}
