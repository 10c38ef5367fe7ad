/** What any one caller may ask of the server. docs/operations.md states each of them. */
export const LIMITS = {
  bodyBytes: 64 * 1024 * 1024,
  /** For a caller who is not signed in, and for a WebSocket message. */
  smallBodyBytes: 1024 * 1024,
  queryCharacters: 100_000,
  queryTokens: 10_000,
  /** Validation takes time quadratic in this. */
  selections: 1000,
  depth: 15,
  aliases: 30,
  /** Objects in one reply. */
  cost: 250_000,
  subscriptions: 100,
  signInFailures: 10,
  /** For one account from anywhere, and for one address on any account. */
  widerSignInFailures: 100,
  signInWindowMinutes: 15,
} as const;
