import type { ReactNode } from 'react';
import { EntryPage } from './entry-page.tsx';
import { NewTeamForm } from './new-team-form.tsx';
import { SignedInAs } from './signed-in-as.tsx';

export function Welcome({ email }: { email: string }): ReactNode {
  return (
    <EntryPage
      title="Set up your team"
      description="If your colleagues already use Tideover, ask one of them for an invitation link instead."
      footer={<SignedInAs email={email} />}
    >
      <NewTeamForm />
    </EntryPage>
  );
}
