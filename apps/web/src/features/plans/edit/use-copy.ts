import { useMutation } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import { graphql } from '@/generated/gql.ts';
import { href } from '@/lib/url-state.ts';
import { runAction } from '@/ui/toast.tsx';
import type { Editor } from './use-editor.ts';

const copyMutation = graphql(`
  mutation CopyPlan($input: PlanCopyInput!) {
    planCopy(input: $input) {
      plan {
        id
      }
      errors {
        ...Problem
      }
    }
  }
`);

/** Makes a new plan of what is on the page, unsaved edits included, and opens it. */
export function useCopy(planId: string, editor: Editor): () => Promise<boolean> {
  const router = useRouter();
  const [copy] = useMutation(copyMutation);
  return () =>
    runAction(() => copy({ variables: { input: { planId, ...editor.draft } } }), {
      success: 'Copied. You are now in the copy.',
      onDone({ data }) {
        editor.discard();
        router.push(href('/plan', { id: data?.planCopy.plan?.id }));
      },
    });
}
