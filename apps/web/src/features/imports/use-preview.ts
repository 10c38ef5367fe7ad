import { useApolloClient } from '@apollo/client/react';
import { useEffect, useState } from 'react';
import { attempt } from '@/api/problems.ts';
import { graphql } from '@/generated/gql.ts';
import type { ImportPreviewMutation, ImportTableInput } from '@/generated/graphql.ts';

const previewMutation = graphql(`
  mutation ImportPreview($input: ImportPreviewInput!) {
    importPreview(input: $input) {
      report {
        fileName
        sheets
        added
        changed
        tables {
          ...TableReview
        }
      }
      errors {
        ...Problem
      }
    }
  }
`);

export type Preview = NonNullable<ImportPreviewMutation['importPreview']['report']>;

/** How an upload is read with these corrections. The last report stays in view while the next is made. */
export function usePreview(
  networkId: string,
  uploadId: string,
  tables: ImportTableInput[] | null,
): { report?: Preview | null; failure?: string; loading: boolean; retry: () => void } {
  const client = useApolloClient();
  const [tries, setTries] = useState(0);
  const [state, setState] = useState<{ request?: string; report?: Preview | null; failure?: string }>({});
  const request = JSON.stringify([tries, tables]);

  useEffect(() => {
    let wanted = true;
    const variables = { input: { networkId, uploadId, tables } };
    void attempt(() => client.mutate({ mutation: previewMutation, variables, fetchPolicy: 'no-cache' })).then(
      (outcome) => {
        if (!wanted) return;
        if (outcome.problems)
          setState(({ report }) => ({
            request,
            report,
            failure: outcome.problems.map(({ message }) => message).join(' '),
          }));
        else setState({ request, report: outcome.result.data?.importPreview.report });
      },
    );
    return () => {
      wanted = false;
    };
  }, [client, networkId, uploadId, tables, request]);

  const loading = state.request !== request;
  return {
    report: state.report,
    failure: loading ? undefined : state.failure,
    loading,
    retry: () => setTries(tries + 1),
  };
}
