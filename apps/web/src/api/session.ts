import type { Problem } from './problems.ts';

const fieldsByCode: Record<string, string> = {
  INVALID_EMAIL: 'email',
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: 'email',
  PASSWORD_TOO_SHORT: 'password',
  PASSWORD_TOO_LONG: 'password',
  INVALID_PASSWORD: 'currentPassword',
};

/** Calls a route under /api/auth, and reports a refusal in the shape of a mutation's payload. */
export async function callAuth(route: string, body: object = {}): Promise<{ errors: Problem[] }> {
  const response = await fetch(`/api/auth/${route}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  if (response.ok) return { errors: [] };
  const { code, message } = (await response.json().catch(() => ({}))) as Partial<Problem>;
  return {
    errors: [
      { code, field: fieldsByCode[code ?? ''], message: message ?? 'The server refused. Try again in a moment.' },
    ],
  };
}

/** Loads a page afresh, so that no cached data or open socket outlives a change of user. Never leaves this site. */
export function restartAt(path: string | null): void {
  const isOwn =
    path !== null && URL.canParse(path, location.origin) && new URL(path, location.origin).origin === location.origin;
  location.assign(isOwn ? path : '/');
}

export async function signOut(next = '/sign-in'): Promise<{ errors: Problem[] }> {
  const result = await callAuth('sign-out');
  if (result.errors.length === 0) {
    sessionStorage.clear();
    restartAt(next);
  }
  return result;
}
