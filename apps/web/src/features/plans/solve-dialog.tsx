import { useMutation } from '@apollo/client/react';
import { Lock as LockIcon, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { Button } from '@/ui/button.tsx';
import { Dialog } from '@/ui/dialog.tsx';
import { NumberField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { Notice } from '@/ui/states.tsx';
import { useForm } from '@/ui/use-form.ts';
import type { Lock } from './edit/draft.ts';
import type { Editor } from './edit/use-editor.ts';

const solveMutation = graphql(`
  mutation SolvePlan($input: PlanSolveInput!) {
    planSolve(input: $input) {
      solve {
        id
      }
      errors {
        ...Problem
      }
    }
  }
`);

export function SolveDialog({
  planId,
  editor,
  onClose,
}: {
  planId: string;
  editor: Editor;
  onClose: () => void;
}): ReactNode {
  const format = useFormat();
  const [solve] = useMutation(solveMutation, { refetchQueries: ['PlanHead'] });
  const { draft, content } = editor;
  const dirty = editor.labels.length > 0;
  const form = useForm({
    initial: { timeLimitSeconds: 10 as number | null },
    async submit({ timeLimitSeconds }) {
      const version = dirty ? await editor.save() : editor.baseVersion;
      if (!version) return { errors: [{ message: 'Your changes could not be saved, so nothing was solved.' }] };
      return solve({ variables: { input: { planId, version, timeLimitSeconds } } });
    },
    onDone: onClose,
  });

  const nameOf = (id?: string | null): string => content.sites.find(({ externalId }) => externalId === id)?.name ?? '';
  function describe({ kind, site, quantity, stops }: Lock): string {
    if (kind === 'FREEZE_ROUTE') return `The route to ${stops?.map((stop) => nameOf(stop.site)).join(', ')}`;
    if (kind === 'FIX_QUANTITY') return `${nameOf(site)} gets ${format.number(quantity)}`;
    return `${nameOf(site)} gets ${kind === 'FORBID_VISIT' ? 'no' : 'a'} delivery`;
  }

  return (
    <Dialog
      title="Solve the rest again"
      description="The search starts from these routes and keeps what is locked. Its result is a new version."
      onClose={onClose}
    >
      <Form form={form} submit={dirty ? 'Save and solve' : 'Solve'} onCancel={onClose}>
        <NumberField label="Time to search" unit="seconds" required {...form.field('timeLimitSeconds')} />
        {draft.locks.length === 0 ? (
          <Notice>
            Nothing is locked, so any delivery may change. Open a stop to lock it, or freeze a route from its menu.
          </Notice>
        ) : (
          <ul aria-label="Locks" className="max-h-64 divide-y overflow-auto rounded-lg border">
            {draft.locks.map((lock, index) => (
              <li key={index} className="flex items-center gap-2 py-1 pr-1 pl-3">
                <LockIcon className="size-3.5 text-accent" />
                <span className="min-w-0 flex-1 truncate" title={describe(lock)}>
                  {describe(lock)}
                </span>
                <span className="text-xs text-muted">
                  {format.periodLabel(content.periods[lock.period - 1]?.startsOn)}
                </span>
                <Button
                  variant="ghost"
                  size="sm"
                  icon={X}
                  aria-label={`Unlock: ${describe(lock)}`}
                  onClick={() => editor.apply({ ...draft, locks: draft.locks.toSpliced(index, 1) }, 'Removed a lock')}
                />
              </li>
            ))}
          </ul>
        )}
      </Form>
    </Dialog>
  );
}
