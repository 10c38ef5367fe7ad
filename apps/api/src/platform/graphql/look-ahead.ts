import { Kind, valueFromASTUntyped, type FieldNode, type GraphQLResolveInfo, type SelectionSetNode } from 'graphql';

/** The fields that the query asks for along a path below `parents`, through any fragments. */
export function fieldsAt(info: GraphQLResolveInfo, parents: readonly FieldNode[], ...path: string[]): FieldNode[] {
  const [name, ...rest] = path;
  if (name === undefined) return [...parents];
  const found: FieldNode[] = [];
  // A Set visits what is added while it is read, and each fragment only once.
  const sets = new Set<SelectionSetNode | undefined>(parents.map(({ selectionSet }) => selectionSet));
  for (const set of sets) {
    for (const node of set?.selections ?? []) {
      if (node.kind === Kind.INLINE_FRAGMENT) sets.add(node.selectionSet);
      else if (node.kind === Kind.FRAGMENT_SPREAD) sets.add(info.fragments[node.name.value]?.selectionSet);
      else if (node.name.value === name) found.push(node);
    }
  }
  return fieldsAt(info, found, ...rest);
}

export function argumentOf(info: GraphQLResolveInfo, field: FieldNode, name: string): unknown {
  const argument = field.arguments?.find((each) => each.name.value === name);
  return argument && valueFromASTUntyped(argument.value, info.variableValues);
}
