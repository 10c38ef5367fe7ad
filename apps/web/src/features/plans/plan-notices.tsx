import { useMutation } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { PlanHeadFragment, ShownVersionFragment } from '@/generated/graphql.ts';
import { href, setUrlParams } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { ActionButton, Button, ButtonLink } from '@/ui/button.tsx';
import { Notice } from '@/ui/states.tsx';
import { versionsCompared } from '../compare/compared.ts';
import { QuietStart } from '../scenarios/quiet-start.tsx';
import { useCopy } from './edit/use-copy.ts';
import type { Editor } from './edit/use-editor.ts';
import { SolveNotice } from './solve-notice.tsx';
import { wasApproved } from './status.ts';

const restoreMutation = graphql(`
  mutation RestorePlan($input: PlanRestoreInput!) {
    planRestore(input: $input) {
      plan {
        id
        version
      }
      errors {
        ...Problem
      }
    }
  }
`);

interface NoticesProps {
  plan: PlanHeadFragment;
  shown: ShownVersionFragment;
  editor: Editor;
  pinned: boolean;
  /** The plan changed under unsaved edits. */
  overtaken: boolean;
}

export function PlanNotices(props: NoticesProps): ReactNode {
  const { plan, shown, pinned, overtaken } = props;
  const { can } = useWorkspace();
  const editable = can.edit && !wasApproved(plan);
  return (
    <div className="flex shrink-0 flex-col gap-2 border-b p-2 empty:hidden">
      {overtaken && <Overtaken {...props} editable={editable} />}
      {pinned && <Pinned {...props} editable={editable} />}
      {plan.latestSolve && <SolveNotice key={plan.latestSolve.id} solve={plan.latestSolve} plan={plan} />}
      {editable && !pinned && shown.periods[0]?.routes.length === 0 && <QuietStart planId={plan.id} />}
      {plan.outOfDate && plan.status !== 'SUPERSEDED' && (
        <Notice
          tone="warn"
          action={
            <ButtonLink size="sm" href={href('/scenario', { id: plan.scenario.id })}>
              Open the scenario
            </ButtonLink>
          }
        >
          <span className="font-medium">Out of date.</span> Its data or settings have changed since it was made. Solve
          the scenario for a fresh plan.
        </Notice>
      )}
    </div>
  );
}

function Overtaken({ plan, shown, editor, editable }: NoticesProps & { editable: boolean }): ReactNode {
  const copy = useCopy(plan.id, editor);
  const { can } = useWorkspace();
  return (
    <Notice
      tone="warn"
      title={
        editable
          ? `${shown.authorName ?? 'Someone'} saved version ${plan.version} while you were editing`
          : 'This plan can no longer be changed'
      }
      action={
        <>
          {editable && (
            <ButtonLink size="sm" href={versionsCompared(plan.id, editor.baseVersion, plan.version)}>
              See theirs
            </ButtonLink>
          )}
          {can.edit && (
            <ActionButton size="sm" action={copy}>
              Save as a copy
            </ActionButton>
          )}
          {editable && (
            <ActionButton size="sm" action={() => editor.save(plan.version)}>
              Save over theirs
            </ActionButton>
          )}
        </>
      }
    >
      Your changes are still here, on top of version {editor.baseVersion}.
    </Notice>
  );
}

function Pinned({ plan, shown: { number }, editable }: NoticesProps & { editable: boolean }): ReactNode {
  const [restore] = useMutation(restoreMutation);
  const showNewest = (): void => setUrlParams({ version: null });
  const earlier = number < plan.version;
  return (
    <Notice
      tone="accent"
      action={
        <>
          {earlier && (
            <ButtonLink size="sm" href={versionsCompared(plan.id, number, plan.version)}>
              Compare
            </ButtonLink>
          )}
          {earlier && editable && (
            <ActionButton
              size="sm"
              action={() => restore({ variables: { input: { planId: plan.id, version: plan.version, number } } })}
              success={`Restored version ${number}`}
              onDone={showNewest}
            >
              Restore
            </ActionButton>
          )}
          <Button size="sm" onClick={showNewest}>
            Back to the plan
          </Button>
        </>
      }
    >
      You are reading version {number} of {plan.version}.
    </Notice>
  );
}
