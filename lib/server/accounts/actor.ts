import { FlexureError, Forbidden } from '../../errors';

export const ROLES = ['student', 'instructor', 'administrator'] as const;
export type Role = (typeof ROLES)[number];

/** Someone who is signed in. */
export interface Actor {
  readonly id: string;
  readonly name: string;
  readonly email: string;
  readonly role: string;
  readonly learnerId: number;
}

/** Each role may do what the ones before it may. */
export function hasRole(actor: Pick<Actor, 'role'> | undefined, role: Role): boolean {
  return !!actor && ROLES.findIndex((name) => name === actor.role) >= ROLES.indexOf(role);
}

export function requireRole(actor: Actor | undefined, role: Role): Actor {
  if (!actor || !hasRole(actor, role)) throw new Forbidden();
  return actor;
}

/** A filter for the classes or exercises that an actor may manage. */
export function managedBy(actor: Actor | undefined): { ownerId?: string } {
  const { id } = requireRole(actor, 'instructor');
  return hasRole(actor, 'administrator') ? {} : { ownerId: id };
}

export function found<T>(row: T | null | undefined): T {
  if (!row) throw new Forbidden();
  return row;
}

export const refusal = (message: string): FlexureError => new FlexureError('invalid', message);

/** One line of a person's own words, such as a name. */
export function checkedLine(text: string, label: string, most = 200): string {
  const line = text.replace(/[\p{Cc}\s]+/gu, ' ').trim();
  if (!line) throw refusal(`${label} is empty. Fill it in.`);
  if (line.length > most) throw refusal(`${label} may have ${most} characters.`);
  return line;
}
