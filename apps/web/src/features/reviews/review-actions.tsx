'use client';
import { useMutation } from '@apollo/client/react';
import { Check } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ReviewStateFragment } from '@/generated/graphql.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { ActionButton, Button } from '@/ui/button.tsx';
import { ConfirmDialog, Dialog } from '@/ui/dialog.tsx';
import { TextAreaField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { useForm } from '@/ui/use-form.ts';

graphql(`
  fragment ReviewState on Plan {
    id
    status
    version
    feasible
    submittedAt
    approvedAt
    submittedBy {
      id
      name
    }
    approvedBy {
      id
      name
    }
    wouldSupersede {
      id
      name
    }
  }
`);

const submitMutation = graphql(`
  mutation SubmitPlan($input: PlanSubmitInput!) {
    planSubmit(input: $input) {
      plan {
        ...ReviewState
      }
      errors {
        ...Problem
      }
    }
  }
`);
const withdrawMutation = graphql(`
  mutation WithdrawPlan($planId: ID!) {
    planWithdraw(input: { planId: $planId }) {
      plan {
        ...ReviewState
      }
      errors {
        ...Problem
      }
    }
  }
`);
const changesMutation = graphql(`
  mutation RequestChanges($input: PlanRequestChangesInput!) {
    planRequestChanges(input: $input) {
      plan {
        ...ReviewState
      }
      errors {
        ...Problem
      }
    }
  }
`);
const approveMutation = graphql(`
  mutation ApprovePlan($input: PlanApproveInput!) {
    planApprove(input: $input) {
      plan {
        ...ReviewState
      }
      errors {
        ...Problem
      }
    }
  }
`);

export function useNeedsSecondPerson(plan: ReviewStateFragment): boolean {
  const { viewer, team } = useWorkspace();
  return plan.submittedBy?.id === viewer.id && !team.allowSelfApproval;
}

/** `version` is the one on the screen, which may no longer be the newest. */
export function ReviewActions({ plan, version }: { plan: ReviewStateFragment; version: number }): ReactNode {
  const { can } = useWorkspace();
  const key = { planId: plan.id, version };
  const [submit] = useMutation(submitMutation);
  const [withdraw] = useMutation(withdrawMutation, { variables: { planId: plan.id } });
  const [requestChanges] = useMutation(changesMutation);
  const [approve] = useMutation(approveMutation, { variables: { input: key } });
  const [step, setStep] = useState<'submit' | 'changes' | 'approve' | null>(null);
  const close = (): void => setStep(null);
  const needsSecondPerson = useNeedsSecondPerson(plan);
  const inReview = plan.status === 'IN_REVIEW';
  const replaced = plan.wouldSupersede.map(({ name }) => `“${name}”`).join(' and ');

  return (
    <>
      {can.edit && (plan.status === 'DRAFT' || plan.status === 'CHANGES_REQUESTED') && (
        <Button variant="primary" onClick={() => setStep('submit')}>
          Submit for review
        </Button>
      )}
      {can.edit && inReview && <ActionButton action={withdraw}>Withdraw</ActionButton>}
      {can.approve && inReview && !needsSecondPerson && (
        <>
          <Button onClick={() => setStep('changes')}>Ask for changes</Button>
          <Button
            variant="primary"
            icon={Check}
            disabled={!plan.feasible || version !== plan.version}
            onClick={() => setStep('approve')}
          >
            Approve
          </Button>
        </>
      )}
      {step === 'submit' && (
        <CommentDialog
          title="Submit for review"
          label="A word to the approver (optional)"
          button="Submit"
          draftKey={`submit:${plan.id}`}
          send={(comment) => submit({ variables: { input: { ...key, comment } } })}
          onClose={close}
        />
      )}
      {step === 'changes' && (
        <CommentDialog
          title="Ask for changes"
          label="What should change?"
          button="Send back"
          draftKey={`changes:${plan.id}`}
          send={(comment) => requestChanges({ variables: { input: { ...key, comment } } })}
          onClose={close}
        />
      )}
      {step === 'approve' && (
        <ConfirmDialog
          title={`Approve version ${version}?`}
          description={`It goes into force${replaced && ` in place of ${replaced}`}, and can no longer be changed.`}
          confirm="Approve"
          action={approve}
          onClose={close}
        />
      )}
    </>
  );
}

interface CommentDialogProps {
  title: string;
  label: string;
  button: string;
  draftKey: string;
  send: (comment: string) => Promise<unknown>;
  onClose: () => void;
}

function CommentDialog({ title, label, button, draftKey, send, onClose }: CommentDialogProps): ReactNode {
  const form = useForm({ draftKey, initial: { comment: '' }, submit: ({ comment }) => send(comment), onDone: onClose });
  return (
    <Dialog title={title} onClose={onClose}>
      <Form form={form} submit={button} onCancel={onClose}>
        <TextAreaField label={label} rows={4} {...form.field('comment')} />
      </Form>
    </Dialog>
  );
}
