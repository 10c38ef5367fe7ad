import type { ReactNode } from 'react';
import { signOut } from '@/api/session.ts';
import { runAction } from '@/ui/toast.tsx';

export function SignedInAs({ email, next }: { email: string; next?: string }): ReactNode {
  return (
    <p>
      Signed in as {email}.{' '}
      <button type="button" className="link" onClick={() => void runAction(() => signOut(next))}>
        Sign out
      </button>
    </p>
  );
}
