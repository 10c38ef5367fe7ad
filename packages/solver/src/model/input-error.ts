export interface InputIssue {
  /** The field at fault, such as `customers[2].capacity`, or a place such as `line 4`. Empty for the whole input. */
  path: string;
  message: string;
}

const ISSUES_SHOWN = 10;

/** Input that the user can put right. The message names each place and cause, one to a line. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly issues: InputIssue[];

  /** `subject` names the input, such as a file. */
  constructor(cause: string | InputIssue[], subject?: string) {
    const issues = typeof cause === 'string' ? [{ path: '', message: cause }] : cause;
    const lines = issues
      .slice(0, ISSUES_SHOWN)
      .map(({ path, message }) => [subject, path, message].filter(Boolean).join(': '));
    if (issues.length > ISSUES_SHOWN) lines.push(`... and ${issues.length - ISSUES_SHOWN} more.`);
    super(lines.join('\n'));
    this.issues = issues;
  }
}
