import type { Database } from '../database';
import { type Actor, found, hasRole, refusal, requireRole, ROLES } from './actor';

/** Everything that is stored about one learner. It holds no problem's text, which could give a solution away. */
export async function exportLearner(db: Database, id: number): Promise<object> {
  const { user, ...learner } = await db.learner.findUniqueOrThrow({
    where: { id },
    omit: { tokenHash: true, userId: true },
    include: {
      attempts: true,
      moves: true,
      readings: true,
      skills: true,
      plan: true,
      saved: true,
      works: { omit: { seed: true } },
      exams: { include: { parts: { omit: { source: true } } } },
      user: {
        select: {
          name: true,
          email: true,
          role: true,
          createdAt: true,
          seats: {
            omit: { code: true, userId: true },
            include: { class: { select: { name: true } }, extensions: true, overrides: true },
          },
        },
      },
    },
  });
  return { account: user, ...learner };
}

async function keepAnAdministrator(
  db: Pick<Database, 'user'>,
  leaving: { id: string; role: string },
): Promise<void> {
  const others = { role: 'administrator', id: { not: leaving.id } };
  if (hasRole(leaving, 'administrator') && !(await db.user.count({ where: others })))
    throw refusal('This is the only administrator. Make another one first.');
}

/** With all its work, its exercises and its places in classes. */
export async function deleteAccount(db: Database, id: string): Promise<void> {
  const user = found(await db.user.findUnique({ where: { id }, include: { classes: true } }));
  if (user.classes.length)
    throw refusal(
      `This account runs the class “${user.classes[0].name}”. Export its marks and delete it first.`,
    );
  await db.$transaction(async (tx) => {
    await keepAnAdministrator(tx, user);
    await tx.user.delete({ where: { id } });
  });
}

export async function setRole(
  db: Database,
  actor: Actor | undefined,
  id: string,
  role: string,
): Promise<void> {
  requireRole(actor, 'administrator');
  if (!ROLES.some((name) => name === role)) throw refusal('Choose a role from the list.');
  const user = found(await db.user.findUnique({ where: { id } }));
  await db.$transaction(async (tx) => {
    if (role !== user.role) await keepAnAdministrator(tx, user);
    await tx.user.update({ where: { id }, data: { role } });
  });
}
