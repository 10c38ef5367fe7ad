import type { Prisma } from '@tideover/db';

/** For a Json column. Prisma's type rejects interfaces, although they serialise as well as any object. */
export function toJson(value: object): Prisma.InputJsonValue {
  return value as Prisma.InputJsonValue;
}

/** Reads a Json column that only our own code writes. */
export function fromJson<T>(value: Prisma.JsonValue): T {
  return value as T;
}

/** For a date column: Prisma holds a calendar date as its midnight in UTC. */
export function toDateColumn(date: string): Date {
  return new Date(`${date}T00:00:00Z`);
}

export function fromDateColumn(date: Date): string {
  return date.toISOString().slice(0, 10);
}
