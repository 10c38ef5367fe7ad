import type { InputFieldMap, InputShapeFromFields, OutputShape, OutputType } from '@pothos/core';
import { InputError } from '@tideover/solver';
import type { Context } from '../context.ts';
import { ERROR_CODES, Refusal, type UserError } from '../refusal.ts';
import { requireStorable } from '../validate.ts';
import { builder, type SchemaTypes } from './builder.ts';

const ErrorCodeType = builder.enumType('ErrorCode', {
  description: 'Why a mutation was refused. Later releases may add codes.',
  values: ERROR_CODES,
});

const UserErrorType = builder.objectRef<UserError>('UserError').implement({
  description: 'An expected refusal. Nothing was changed.',
  fields: (t) => ({
    field: t.exposeString('field', { nullable: true, description: 'The path of the input at fault, joined by dots.' }),
    message: t.exposeString('message', { description: 'The cause, for a person to read.' }),
    code: t.expose('code', { type: ErrorCodeType, description: 'The cause, for a program to read.' }),
  }),
});

export type InputBuilder = PothosSchemaTypes.InputFieldBuilder<SchemaTypes, 'InputObject'>;

type Returned = OutputType<SchemaTypes> | [OutputType<SchemaTypes>];
type ShapeOf<Type> = Type extends [infer Item] ? OutputShape<SchemaTypes, Item>[] : OutputShape<SchemaTypes, Type>;

interface MutationOptions<Fields extends InputFieldMap, Returns extends Record<string, [Returned, string]>> {
  description: string;
  input: (t: InputBuilder) => Fields;
  /** The payload's fields beside `errors`, each as its type and description. They are null after a refusal. */
  returns: Returns;
  run: (
    ctx: Context,
    input: InputShapeFromFields<Fields>,
  ) => Promise<{ [Key in keyof Returns]: ShapeOf<Returns[Key][0]> | null }>;
}

interface Payload {
  result?: Record<string, unknown>;
  errors: UserError[];
}

/** Adds a mutation in the house style: one `input`, and a payload whose `errors` hold any Refusal thrown. */
export function mutation<Fields extends InputFieldMap, Returns extends Record<string, [Returned, string]>>(
  name: string,
  { description, input, returns, run }: MutationOptions<Fields, Returns>,
): void {
  const typeName = name.charAt(0).toUpperCase() + name.slice(1);
  const inputType = builder.inputType(`${typeName}Input`, { description: `What \`${name}\` takes.`, fields: input });
  const payloadType = builder.objectRef<Payload>(`${typeName}Payload`).implement({
    description: `What \`${name}\` gives.`,
    fields: (t) => ({
      ...Object.fromEntries(
        Object.entries(returns).map(([key, [type, about]]) => [
          key,
          t.field({ type, nullable: true, description: about, resolve: ({ result }) => result?.[key] as never }),
        ]),
      ),
      errors: t.expose('errors', { type: [UserErrorType], description: 'Empty on success.' }),
    }),
  });

  builder.mutationField(name, (t) =>
    t.field({
      type: payloadType,
      description,
      args: { input: t.arg({ type: inputType, required: true }) },
      async resolve(_root, args, ctx): Promise<Payload> {
        const given = (args as { input: InputShapeFromFields<Fields> }).input;
        try {
          requireStorable(given);
          return { result: await run(ctx, given), errors: [] };
        } catch (error) {
          if (error instanceof Refusal) return { errors: error.errors };
          if (error instanceof InputError) return { errors: [{ code: 'INVALID', message: error.message }] };
          throw error;
        }
      },
    }),
  );
}
