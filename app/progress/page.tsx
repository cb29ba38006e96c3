import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { catalogue } from '@/lib/server/catalogue';
import { nextHomework } from '@/lib/server/classes/homework';
import { database } from '@/lib/server/database';
import { runningExam } from '@/lib/server/exams';
import { masteryOf } from '@/lib/server/mastery';
import { nextMove } from '@/lib/server/next-move';
import { progressOf } from '@/lib/server/progress';
import { habitsOf, scheduleOf } from '@/lib/server/revision';
import { standingOn } from '@/lib/server/standing';
import { clock } from '../outcome';
import { currentLearner, currentUser } from '../visitor';
import { History } from './history';
import { Due, Habits, SkillMap } from './skills';

export const metadata: Metadata = { title: 'Progress' };

export default async function ProgressPage(): Promise<ReactNode> {
  const [db, learner, user, now] = [
    database(),
    await currentLearner(),
    await currentUser(),
    clock(),
  ];
  const progress = await progressOf(db, learner);
  const mastery = await masteryOf(db, learner);
  const schedule = await scheduleOf(db, learner, mastery, now);
  const problems = catalogue()
    .list()
    .map((entry) => ({ entry, ...standingOn(entry, progress) }));
  const examId = learner && (await runningExam(db, learner))?.id;
  const homework = user && (await nextHomework(db, user, now));
  const next = nextMove({ examId, homework, mastery, schedule, problems, now });
  return (
    <div className="page dashboard">
      <h1>Your progress</h1>
      <section className="next-move card" aria-label="What to do next">
        <Link className="button primary" href={next.href} prefetch={false}>
          {next.text}
        </Link>
        <span className="quiet">{next.why}</span>
      </section>
      <p className="actions">
        <Link href="/plan" prefetch={false}>
          {schedule ? 'Your revision plan' : 'Plan for an exam'}
        </Link>
        <Link href="/exam" prefetch={false}>
          Sit a mock exam
        </Link>
        {!user && (
          <Link href="/sign-up" prefetch={false}>
            Keep this progress in an account
          </Link>
        )}
        <Link href="/account" prefetch={false}>
          Your data
        </Link>
      </p>
      <Due {...{ mastery, now }} />
      <Habits habits={await habitsOf(db, learner)} />
      <SkillMap {...{ mastery, now }} />
      <History problems={problems} attempts={progress.attempts} />
    </div>
  );
}
