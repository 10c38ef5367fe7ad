import { z } from 'zod';
import { InputError, type InputIssue } from './input-error.ts';
import { likelyKey } from './likely-key.ts';

const TYPE_NAMES: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
}

function describeUnknownKey(key: string, known: string[]): string {
  const likely = likelyKey(key, known);
  return `Unknown key ${show(key)}. ${likely ? `Did you mean "${likely}"?` : `The keys here are ${known.join(', ')}.`}`;
}

function describe(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'unrecognized_keys': {
      const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
      return issue.keys.map((key) => describeUnknownKey(key, known)).join(' ');
    }
    case 'invalid_type': {
      const wanted = TYPE_NAMES[issue.expected] ?? issue.expected;
      return issue.input === undefined ? `Missing: give ${wanted}.` : `Must be ${wanted}, not ${show(issue.input)}.`;
    }
    case 'invalid_value':
      return `Must be ${issue.values.map(show).join(' or ')}, not ${show(issue.input)}.`;
    case 'too_small':
      if (issue.origin !== 'number') return issue.minimum === 1 ? 'Must not be empty.' : undefined;
      return `Must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}, not ${show(issue.input)}.`;
    case 'too_big':
      if (issue.origin !== 'number') return undefined;
      return `Must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}, not ${show(issue.input)}.`;
    default:
      return undefined;
  }
}

/** Checks a value against a schema, or throws an `InputError` that names each field at fault. */
export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  subject?: string,
): z.output<Schema> {
  const result = schema.safeParse(value, { error: describe });
  if (result.success) return result.data;
  const issues = result.error.issues.map(({ path, message }): InputIssue => ({
    path: z.core.toDotPath(path),
    message,
  }));
  // A file from a later release has keys that we do not know; listing them would hide the real cause.
  const version = issues.filter(({ path }) => path === 'version');
  throw new InputError(version.length > 0 ? version : issues, subject);
}

/** Reads JSON text, with or without a byte-order mark. A syntax error names its line. */
export function parseJson(text: string, subject?: string): unknown {
  const json = text.replace(/^\uFEFF/, '');
  if (json.trim() === '') throw new InputError('The file is empty.', subject);
  try {
    return JSON.parse(json);
  } catch (error) {
    const cause = (error as SyntaxError).message.replace(/\s+/g, ' ');
    const position = / at position (\d+)/.exec(cause)?.[1];
    const path = position ? `line ${json.slice(0, Number(position)).split('\n').length}` : '';
    throw new InputError(
      [{ path, message: `Not valid JSON: ${cause.replace(/( in JSON)? at position .*/, '')}.` }],
      subject,
    );
  }
}

/** The `version` key of every file format. */
export const versionSchema = z
  .literal(1, {
    error: ({ input }) =>
      typeof input === 'number' && input > 1
        ? `Version ${input} comes from a later release, and this one reads version 1. Upgrade Tideover.`
        : `Must be 1, not ${show(input)}.`,
  })
  .default(1);
