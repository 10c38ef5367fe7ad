/** An entry of a payload's `errors`. */
export interface Problem {
  field?: string | readonly string[] | null;
  message: string;
  code?: string;
}

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** The refusals in a mutation's result, in one payload, or in anything else that has `errors`. */
export function problemsIn(result: unknown): Problem[] {
  if (!isRecord(result)) return [];
  if (Array.isArray(result.errors)) return result.errors as Problem[];
  return isRecord(result.data) ? Object.values(result.data).flatMap(problemsIn) : [];
}

export function describeFailure(error: unknown): string {
  if (error instanceof TypeError && /fetch|network|load failed/i.test(error.message)) {
    return 'The server cannot be reached. Check your connection and try again.';
  }
  return error instanceof Error ? error.message : 'Something went wrong. Try again.';
}

/** Runs a request and reports refusals and failures alike as problems. */
export async function attempt<R>(
  request: () => Promise<R>,
): Promise<{ result: R; problems?: undefined } | { problems: Problem[] }> {
  try {
    const result = await request();
    const problems = problemsIn(result);
    return problems.length > 0 ? { problems } : { result };
  } catch (error) {
    return { problems: [{ message: describeFailure(error) }] };
  }
}

/** A problem's field as a dotted path inside the input, such as `settings.vehicles.0.count`. */
export function fieldOf({ field }: Problem): string {
  const path = typeof field === 'string' ? field : (field ?? []).join('.');
  return path.replace(/\[(\d+)\]/g, '.$1').replace(/^input\./, '');
}
