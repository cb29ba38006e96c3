import type { Database } from '../database';
import type { Prisma } from '../generated/client';
import { RESTART } from '../sitting';

type Transaction = Prisma.TransactionClient;

/** A problem that both have begun goes on from the guest's moves, as if it had been started again. */
async function mergeMoves(tx: Transaction, from: number, learnerId: number): Promise<void> {
  const runs = await tx.move.findMany({
    where: { learnerId: from, position: 0 },
    select: { problem: true, method: true, convention: true },
  });
  for (const run of runs) {
    const position = await tx.move.count({ where: { ...run, learnerId } });
    if (position)
      await tx.move.create({ data: { ...RESTART, ...run, learnerId, position, isFirst: false } });
    await tx.move.updateMany({
      where: { ...run, learnerId: from },
      data: { learnerId, position: { increment: position && position + 1 } },
    });
  }
}

async function mergeReadings(tx: Transaction, from: number, learnerId: number): Promise<void> {
  for (const reading of await tx.reading.findMany({ where: { learnerId: from } })) {
    const key = { learnerId, problem: reading.problem, method: reading.method };
    const where = { learnerId_problem_method: key };
    const furthest = Math.max(
      reading.furthest,
      (await tx.reading.findUnique({ where }))?.furthest ?? 0,
    );
    await tx.reading.deleteMany({ where: key });
    await tx.reading.create({ data: { ...reading, learnerId, furthest } });
  }
}

/** Of two estimates, the one that rests on more tries is kept. */
async function mergeSkills(tx: Transaction, from: number, learnerId: number): Promise<void> {
  for (const state of await tx.skillState.findMany({ where: { learnerId: from } })) {
    const where = { learnerId_skill: { learnerId, skill: state.skill } };
    const update = { ...state, learnerId };
    if (state.tries >= ((await tx.skillState.findUnique({ where }))?.tries ?? 0))
      await tx.skillState.upsert({ where, update, create: update });
  }
}

/** Moves all of a guest's work into an account, and removes the guest. */
export async function mergeLearners(db: Database, from: number, learnerId: number): Promise<void> {
  await db.$transaction(async (tx) => {
    const guest = await tx.learner.findFirst({
      where: { id: from, userId: null },
      include: { plan: true },
    });
    if (!guest) return;
    // Changing a key locks the row, so nothing can be added to it now, only to be deleted with it.
    await tx.learner.update({ where: { id: from }, data: { tokenHash: `merging ${from}` } });
    const moved = { where: { learnerId: from }, data: { learnerId } };
    await tx.attempt.updateMany({ ...moved, data: { learnerId, ordinal: null } });
    await tx.exam.updateMany(moved);
    await tx.savedModel.updateMany(moved);
    if (guest.plan) await tx.plan.deleteMany({ where: { learnerId } });
    await tx.plan.updateMany(moved);
    for (const merge of [mergeMoves, mergeReadings, mergeSkills]) await merge(tx, from, learnerId);
    await tx.learner.delete({ where: { id: from } });
  });
}
