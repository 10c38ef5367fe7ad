import { useMutation, useSubscription } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { PlanHeadFragment, PlanSolveFragment } from '@/generated/graphql.ts';
import { href } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { ActionButton, Button, ButtonLink } from '@/ui/button.tsx';
import { Meter } from '@/ui/meter.tsx';
import { Notice } from '@/ui/states.tsx';
import { versionsCompared } from '../compare/compared.ts';

graphql(`
  fragment PlanSolve on Solve {
    id
    status
    progress
    stopRequested
    failure
    finishedAt
    baseVersion
    plan {
      id
      name
    }
  }
`);

const solveSubscription = graphql(`
  subscription PlanSolveUpdated($id: ID!) {
    solveUpdated(id: $id) {
      ...PlanSolve
    }
  }
`);

const stopMutation = graphql(`
  mutation StopPlanSolve($solveId: ID!) {
    solveStop(input: { solveId: $solveId }) {
      solve {
        ...PlanSolve
      }
      errors {
        ...Problem
      }
    }
  }
`);

const cancelMutation = graphql(`
  mutation CancelPlanSolve($solveId: ID!) {
    solveCancel(input: { solveId: $solveId }) {
      solve {
        ...PlanSolve
      }
      errors {
        ...Problem
      }
    }
  }
`);

/** How long the end of a solve is news to someone who opens the plan. */
const newsMilliseconds = 60_000;

export const isRunning = (solve?: PlanSolveFragment | null): boolean =>
  solve?.status === 'QUEUED' || solve?.status === 'RUNNING';

/** Follows a plan that is being solved again, and says how that ended. */
export function SolveNotice({ solve, plan }: { solve: PlanSolveFragment; plan: PlanHeadFragment }): ReactNode {
  const { can } = useWorkspace();
  const running = isRunning(solve);
  const variables = { solveId: solve.id };
  const [stop] = useMutation(stopMutation, { variables });
  const [cancel] = useMutation(cancelMutation, { variables });
  const [dismissed, setDismissed] = useState(
    () => !running && Date.now() - Date.parse(solve.finishedAt ?? '') > newsMilliseconds,
  );
  useSubscription(solveSubscription, { variables: { id: solve.id }, skip: !running });

  if (running) {
    const actions = (
      <>
        <ActionButton size="sm" disabled={solve.stopRequested} action={() => stop()}>
          Stop and keep the best
        </ActionButton>
        <ActionButton size="sm" action={() => cancel()}>
          Cancel
        </ActionButton>
      </>
    );
    return (
      <Notice tone="accent" action={can.edit && actions}>
        <span className="flex flex-wrap items-center gap-x-4">
          {solve.status === 'QUEUED' ? 'Waiting for a worker…' : `Solving again from version ${solve.baseVersion}…`}
          <Meter label="Progress" value={solve.progress} max={1} className="w-40" />
        </span>
      </Notice>
    );
  }
  if (dismissed) return null;
  const dismiss = (
    <Button size="sm" onClick={() => setDismissed(true)}>
      Dismiss
    </Button>
  );
  const { baseVersion, failure, plan: result } = solve;
  if (failure && baseVersion === plan.version)
    return (
      <Notice tone="bad" title="The plan is unchanged" action={dismiss}>
        {failure}
      </Notice>
    );
  if (result && result.id !== plan.id) {
    return (
      <Notice
        tone="warn"
        action={
          <>
            <ButtonLink size="sm" href={href('/plan', { id: result.id })}>
              Open it
            </ButtonLink>
            {dismiss}
          </>
        }
      >
        This plan changed during the solve, so the result was saved apart as “{result.name}”.
      </Notice>
    );
  }
  if (!result || baseVersion !== plan.version - 1) return null;
  const changes = versionsCompared(plan.id, baseVersion, plan.version);
  return (
    <Notice
      tone="good"
      action={
        <>
          <ButtonLink size="sm" href={changes}>
            See what changed
          </ButtonLink>
          {dismiss}
        </>
      }
    >
      Solved again, and saved as version {plan.version}.
    </Notice>
  );
}
