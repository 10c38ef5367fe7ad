import { useApolloClient } from '@apollo/client/react';
import { useCallback, useEffect, useMemo, useState } from 'react';
import { describeFailure } from '@/api/problems.ts';
import { graphql } from '@/generated/gql.ts';
import type { PlanResultFragment } from '@/generated/graphql.ts';
import type { Editing } from '../view/scene.ts';
import type { Draft } from './draft.ts';

const previewMutation = graphql(`
  mutation PreviewPlan($input: PlanPreviewInput!) {
    planPreview(input: $input) {
      preview {
        ...PlanResult
      }
      errors {
        ...Problem
      }
    }
  }
`);

const priceMutation = graphql(`
  mutation PricePlan($input: PlanPreviewInput!) {
    planPreview(input: $input) {
      preview {
        cost {
          total
        }
        brokenRules {
          message
        }
      }
      errors {
        ...Problem
      }
    }
  }
`);

const retryMilliseconds = 3000;

interface Preview {
  /** The latest that has come back, which may be of an earlier draft. */
  result?: PlanResultFragment;
  pending: boolean;
  failure?: string;
  price: Editing['price'];
}

/** Asks the server what a draft comes to. One request is out at a time, so quick edits skip the drafts between. */
export function usePreview(planId: string, draft: Draft | undefined): Preview {
  const client = useApolloClient();
  const [state, setState] = useState<{ draft?: Draft; result?: PlanResultFragment; failure?: string }>({});
  const line = useMemo(() => createLine(), []);
  if (!draft && state.draft) setState({});

  useEffect(() => {
    if (!draft) return;
    let wanted = true;
    async function ask(): Promise<void> {
      if (!wanted) return;
      try {
        const { data } = await client.mutate({
          mutation: previewMutation,
          variables: { input: { planId, ...draft } },
          fetchPolicy: 'no-cache',
        });
        const result = data?.planPreview.preview;
        if (wanted)
          setState((last) => ({ draft, result: result ?? last.result, failure: data?.planPreview.errors[0]?.message }));
      } catch (error) {
        if (wanted) setState((last) => ({ ...last, draft, failure: describeFailure(error) }));
        setTimeout(() => line(ask), retryMilliseconds);
      }
    }
    line(ask);
    return () => {
      wanted = false;
    };
  }, [client, planId, draft, line]);

  const price = useCallback(
    async (other: Draft) => {
      const { data } = await client.mutate({
        mutation: priceMutation,
        variables: { input: { planId, ...other } },
        fetchPolicy: 'no-cache',
      });
      const preview = data?.planPreview.preview;
      if (!preview) throw new Error(data?.planPreview.errors[0]?.message);
      return { cost: preview.cost.total, brokenRules: preview.brokenRules.length };
    },
    [client, planId],
  );

  return { result: state.result, pending: state.draft !== draft, failure: state.failure, price };
}

/** Runs tasks one after another. */
function createLine(): (task: () => Promise<void>) => void {
  let last = Promise.resolve();
  return (task) => void (last = last.then(task));
}
