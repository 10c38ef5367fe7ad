export const ERROR_CODES = ['INVALID', 'NOT_FOUND', 'FORBIDDEN', 'CONFLICT', 'LIMIT_EXCEEDED'] as const;
export type ErrorCode = (typeof ERROR_CODES)[number];

export interface UserError {
  code: ErrorCode;
  message: string;
  /** The path in the input, such as `settings.vehicles.0.capacity`. */
  field?: string;
}

/** An expected "no". A mutation returns it in `errors`; anything else thrown is a fault, and is masked. */
export class Refusal extends Error {
  constructor(readonly errors: UserError[]) {
    super(errors.map((error) => error.message).join(' '));
  }
}

function refusing(code: ErrorCode): (message: string, field?: string) => Refusal {
  return (message, field) => new Refusal([{ code, message, field }]);
}

export const invalid = refusing('INVALID');
export const notFound = refusing('NOT_FOUND');
export const forbidden = refusing('FORBIDDEN');
export const conflict = refusing('CONFLICT');
export const limitExceeded = refusing('LIMIT_EXCEEDED');
