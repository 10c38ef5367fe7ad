import {
  getNamedType,
  getOperationAST,
  isInterfaceType,
  isObjectType,
  Kind,
  parse,
  valueFromASTUntyped,
  visit,
  type DocumentNode,
  type FieldNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { LIMITS } from '../limits.ts';
import { limitExceeded } from '../refusal.ts';

export interface Operation {
  query?: unknown;
  variables?: unknown;
  operationName?: unknown;
}

interface Size {
  depth: number;
  aliases: number;
  cost: number;
}

type Variables = Record<string, unknown>;
type Parent = GraphQLNamedType | null | undefined;

const NOTHING: Size = { depth: 0, aliases: 0, cost: 0 };

/**
 * Refuses an operation that is too large by its text alone. It runs before validation, which a large document would
 * stall, so it tolerates unknown fields and fragment cycles, and leaves whatever is malformed to GraphQL.
 */
export function requireWithinLimits(schema: GraphQLSchema, { query, variables, operationName }: Operation): void {
  const document = typeof query === 'string' ? parseWithinLimits(query) : undefined;
  const operation = document && getOperationAST(document, typeof operationName === 'string' ? operationName : null);
  if (!document || !operation) return;

  const values: Variables = {};
  for (const { variable, defaultValue } of operation.variableDefinitions ?? []) {
    const { value: name } = variable.name;
    values[name] =
      (variables as Variables | null | undefined)?.[name] ?? (defaultValue && valueFromASTUntyped(defaultValue));
  }
  const size = measurer(schema, document, values)(operation.selectionSet, schema.getRootType(operation.operation));
  if (size.depth > LIMITS.depth) throw limitExceeded(`A query may be ${LIMITS.depth} levels deep, not ${size.depth}.`);
  if (size.aliases > LIMITS.aliases) throw limitExceeded(`A query may have ${LIMITS.aliases} aliases.`);
  if (size.cost > LIMITS.cost) throw tooCostly();
}

export function tooCostly(): Error {
  return limitExceeded(`A reply may hold ${LIMITS.cost.toLocaleString('en-US')} objects. Ask for smaller pages.`);
}

function parseWithinLimits(query: string): DocumentNode | undefined {
  const tooLong = (): Error =>
    limitExceeded('The query is too long. Pass data as variables, and ask for less at once.');
  if (query.length > LIMITS.queryCharacters) throw tooLong();
  let document: DocumentNode;
  try {
    document = parse(query, { maxTokens: LIMITS.queryTokens, noLocation: true });
  } catch (error) {
    if (error instanceof RangeError || String(error).includes(`${LIMITS.queryTokens} tokens`)) throw tooLong();
    return undefined;
  }
  let selections = 0;
  visit(document, { SelectionSet: (set) => void (selections += set.selections.length) });
  if (selections > LIMITS.selections) throw limitExceeded(`A query may select ${LIMITS.selections} fields.`);
  return document;
}

function measurer(
  schema: GraphQLSchema,
  document: DocumentNode,
  variables: Variables,
): (set: SelectionSetNode, parent: Parent) => Size {
  const fragments = document.definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION);
  const fragmentSizes = new Map<string, Size>();

  function ofSet(set: SelectionSetNode, parent: Parent): Size {
    return set.selections
      .map((selection) => ofSelection(selection, parent))
      .reduce((a, b) => ({ depth: Math.max(a.depth, b.depth), aliases: a.aliases + b.aliases, cost: a.cost + b.cost }));
  }

  function ofSelection(selection: SelectionNode, parent: Parent): Size {
    if (selection.kind === Kind.FIELD) return ofField(selection, parent);
    if (selection.kind === Kind.FRAGMENT_SPREAD) return ofFragment(selection.name.value);
    const condition = selection.typeCondition?.name.value;
    return ofSet(selection.selectionSet, condition ? schema.getType(condition) : parent);
  }

  function ofFragment(name: string): Size {
    const fragment = fragments.find((definition) => definition.name.value === name);
    if (fragment && !fragmentSizes.has(name)) {
      fragmentSizes.set(name, NOTHING);
      fragmentSizes.set(name, ofSet(fragment.selectionSet, schema.getType(fragment.typeCondition.name.value)));
    }
    return fragmentSizes.get(name) ?? NOTHING;
  }

  function ofField(field: FieldNode, parent: Parent): Size {
    const name = field.name.value;
    const type = isObjectType(parent) || isInterfaceType(parent) ? parent.getFields()[name]?.type : undefined;
    const inner = field.selectionSet ? ofSet(field.selectionSet, getNamedType(type)) : NOTHING;
    return {
      // The standard introspection query is deep, and GraphQL bounds it by a rule of its own.
      depth: name === '__schema' || name === '__type' ? 1 : inner.depth + 1,
      aliases: inner.aliases + (field.alias ? 1 : 0),
      cost: field.selectionSet ? 1 + statedPageSize(field, variables) * inner.cost : 0,
    };
  }

  return ofSet;
}

/** Lists of unstated length count as one item here, and in full as they are read: see reply-budget.ts. */
function statedPageSize(field: FieldNode, variables: Variables): number {
  const sizes = (field.arguments ?? [])
    .filter(({ name }) => name.value === 'first' || name.value === 'last')
    .map(({ value }) => valueFromASTUntyped(value, variables));
  return Math.max(1, ...sizes.filter((size) => typeof size === 'number'));
}
