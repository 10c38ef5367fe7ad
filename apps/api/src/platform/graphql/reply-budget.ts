import {
  defaultFieldResolver,
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  isObjectType,
  type GraphQLField,
  type GraphQLResolveInfo,
  type GraphQLSchema,
} from 'graphql';
import { LIMITS } from '../limits.ts';
import { tooCostly } from './query-limits.ts';

/** A page is a database query, which costs about as much as this many objects. */
const PAGE_COST = 100;

/** Keyed by `variableValues`, which is new for each execution, and so for each event of a subscription. */
const budgets = new WeakMap<object, { spent: number; refusal?: Error }>();

/** Makes every list count its objects, so that a query which loops through relations is stopped part way. */
export function withReplyBudget(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (isObjectType(type) && !type.name.startsWith('__')) Object.values(type.getFields()).forEach(meter);
  }
  return schema;
}

function meter(field: GraphQLField<unknown, unknown>): void {
  const { resolve = defaultFieldResolver, type } = field;
  if (getNamedType(type).name.endsWith('Connection')) {
    field.resolve = (source, args, ctx, info) => {
      spend(info, PAGE_COST);
      return resolve(source, args, ctx, info);
    };
  } else if (isListType(getNullableType(type)) && !isLeafType(getNamedType(type))) {
    field.resolve = (source, args, ctx, info) => {
      const count = (items: unknown): unknown => {
        spend(info, Array.isArray(items) ? items.length : 0);
        return items;
      };
      const result = resolve(source, args, ctx, info);
      return isThenable(result) ? result.then(count) : count(result);
    };
  }
}

function spend({ variableValues }: GraphQLResolveInfo, cost: number): void {
  const budget = budgets.get(variableValues) ?? { spent: 0 };
  budgets.set(variableValues, budget);
  budget.spent += cost;
  if (budget.spent > LIMITS.cost) throw (budget.refusal ??= tooCostly());
}

/** Prisma's queries are not true promises. */
function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}
