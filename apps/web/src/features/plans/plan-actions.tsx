import { useMutation } from '@apollo/client/react';
import { Copy, GitCompareArrows, Pencil, RefreshCw, SlidersHorizontal } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { PlanHeadFragment } from '@/generated/graphql.ts';
import { href } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { ActionButton, Button, ButtonLink } from '@/ui/button.tsx';
import { Dialog } from '@/ui/dialog.tsx';
import { TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { Menu, MenuItem } from '@/ui/menu.tsx';
import { useForm } from '@/ui/use-form.ts';
import { useCopy } from './edit/use-copy.ts';
import type { Editor } from './edit/use-editor.ts';
import { ExportMenu } from './export-menu.tsx';
import { SolveDialog } from './solve-dialog.tsx';
import { isRunning } from './solve-notice.tsx';

const renameMutation = graphql(`
  mutation RenamePlan($input: PlanRenameInput!) {
    planRename(input: $input) {
      plan {
        id
        name
      }
      errors {
        ...Problem
      }
    }
  }
`);

interface ActionsProps {
  plan: PlanHeadFragment;
  /** The one in view. */
  version: number;
  editor: Editor;
  editable: boolean;
}

export function PlanActions({ plan, version, editor, editable }: ActionsProps): ReactNode {
  const { can } = useWorkspace();
  const router = useRouter();
  const copy = useCopy(plan.id, editor);
  const [dialog, setDialog] = useState<'solve' | 'rename' | null>(null);
  const close = (): void => setDialog(null);
  const dirty = editor.labels.length > 0;
  const review = href('/review', { id: plan.id });
  return (
    <>
      <Menu>
        <MenuItem icon={GitCompareArrows} onSelect={() => router.push(href('/compare', { ids: plan.id }))}>
          Compare with another plan
        </MenuItem>
        <MenuItem icon={SlidersHorizontal} onSelect={() => router.push(href('/scenario', { id: plan.scenario.id }))}>
          Open the scenario
        </MenuItem>
        {editable && (
          <MenuItem icon={Pencil} onSelect={() => setDialog('rename')}>
            Rename
          </MenuItem>
        )}
        {editable && (
          <MenuItem icon={Copy} onSelect={() => void copy()}>
            Make a copy
          </MenuItem>
        )}
      </Menu>
      <ExportMenu planId={plan.id} version={version} dirty={dirty} />
      {editable && (
        <Button icon={RefreshCw} disabled={isRunning(plan.latestSolve)} onClick={() => setDialog('solve')}>
          Solve again
        </Button>
      )}
      {can.edit && !editable && (
        <ActionButton icon={Copy} action={copy}>
          Edit a copy
        </ActionButton>
      )}
      {editable && dirty ? (
        // The review shows the saved plan, and must not seem to hold edits that it lacks.
        <ActionButton action={() => editor.save()} onDone={(saved) => saved && router.push(review)}>
          Save and review
        </ActionButton>
      ) : (
        <ButtonLink variant="primary" href={review}>
          {editable && plan.status !== 'IN_REVIEW' ? 'Review and submit' : 'Review and share'}
        </ButtonLink>
      )}
      {dialog === 'solve' && <SolveDialog planId={plan.id} editor={editor} onClose={close} />}
      {dialog === 'rename' && <RenameDialog plan={plan} onClose={close} />}
    </>
  );
}

function RenameDialog({ plan, onClose }: { plan: PlanHeadFragment; onClose: () => void }): ReactNode {
  const [rename] = useMutation(renameMutation);
  const form = useForm({
    initial: { name: plan.name },
    submit: ({ name }) => rename({ variables: { input: { planId: plan.id, name } } }),
    onDone: onClose,
  });
  return (
    <Dialog title="Rename the plan" onClose={onClose}>
      <Form form={form} submit="Rename" onCancel={onClose}>
        <TextField label="Name" required {...form.field('name')} />
      </Form>
    </Dialog>
  );
}
