'use client';
import type { ReactNode } from 'react';
import type { ReviewStateFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Button, ButtonLink } from '@/ui/button.tsx';
import { Notice } from '@/ui/states.tsx';
import type { Content } from '../plans/view/content.ts';
import { useNeedsSecondPerson } from './review-actions.tsx';

interface ReviewNoticesProps {
  plan: ReviewStateFragment & { outOfDate: boolean };
  shown: Content & { number: number };
  showNewest: () => void;
}

export function ReviewNotices({ plan, shown, showNewest }: ReviewNoticesProps): ReactNode {
  const format = useFormat();
  const { can } = useWorkspace();
  const needsSecondPerson = useNeedsSecondPerson(plan);
  return (
    <>
      {shown.number < plan.version && (
        <Notice
          tone="warn"
          title="The plan changed while you were reading"
          action={<Button onClick={showNewest}>Show version {plan.version}</Button>}
        >
          This is version {shown.number}. Only the newest can be approved.
        </Notice>
      )}
      {plan.status === 'APPROVED' && (
        <Notice
          tone="good"
          action={<ButtonLink href={href('/operate', { plan: plan.id })}>Record what happens</ButtonLink>}
        >
          Approved by {plan.approvedBy?.name} {format.ago(plan.approvedAt)}. This plan is in force.
        </Notice>
      )}
      {plan.status === 'IN_REVIEW' && (
        <Notice
          action={can.manage && needsSecondPerson && <ButtonLink href="/team?tab=settings">Working alone?</ButtonLink>}
        >
          Submitted by {plan.submittedBy?.name} {format.ago(plan.submittedAt)}.
          {needsSecondPerson && ' Someone else must approve it.'}
        </Notice>
      )}
      {shown.brokenRules.length > 0 && (
        <Notice tone="bad" title="It breaks a hard rule, so it cannot be approved">
          {shown.brokenRules.map(({ message }, index) => (
            <p key={index}>{message}</p>
          ))}
        </Notice>
      )}
      {plan.outOfDate && !plan.approvedAt && (
        <Notice tone="warn" title="Out of date">
          Its stock, demand or settings have changed since it was made.
        </Notice>
      )}
      {shown.warnings.map((warning) => (
        <Notice key={warning} tone="warn">
          {warning}
        </Notice>
      ))}
    </>
  );
}
