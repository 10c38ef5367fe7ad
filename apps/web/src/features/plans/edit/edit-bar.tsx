import { clsx } from 'clsx';
import { Redo2, Undo2 } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useFormat } from '@/lib/format.ts';
import { Badge } from '@/ui/badge.tsx';
import { Button } from '@/ui/button.tsx';
import { ConfirmDialog } from '@/ui/dialog.tsx';
import type { Editor } from './use-editor.ts';

interface EditBarProps {
  editor: Editor;
  savedCost: number;
  /** False while the page asks what to do about a colleague's change. */
  canSave: boolean;
}

export function EditBar({ editor, savedCost, canSave }: EditBarProps): ReactNode {
  const format = useFormat();
  const [discarding, setDiscarding] = useState(false);
  const { content, labels, pending, failure, undo, redo } = editor;
  const saveable = canSave && labels.length > 0;

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const typing = event.target instanceof Element && event.target.closest('input, textarea, [role=dialog]');
    if (!(event.ctrlKey || event.metaKey) || typing) return;
    const key = event.key.toLowerCase();
    if (key === 'z') (event.shiftKey ? redo : undo)?.();
    else if (key === 'y') redo?.();
    else if (key === 's' && saveable && !editor.saving) void editor.save();
    else return;
    event.preventDefault();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);

  if (labels.length === 0 && !redo) return null;
  const change = content.cost.total - savedCost;
  return (
    <section
      aria-label="Unsaved changes"
      className="sticky bottom-0 z-20 flex shrink-0 flex-wrap items-center gap-x-4 gap-y-2 border-t border-accent/30 bg-accent-soft px-4 py-2 md:px-5 print:hidden"
    >
      <p
        role="status"
        aria-busy={pending}
        className="flex min-w-0 flex-1 basis-64 items-center gap-3 whitespace-nowrap"
      >
        <span className="font-medium">{format.count(labels.length, 'unsaved change')}</span>{' '}
        {failure ? (
          <span className="truncate text-bad">Not costed. {failure}</span>
        ) : (
          <span
            className={clsx(
              'font-semibold tabular-nums',
              pending ? 'text-muted' : change > 0 ? 'text-bad' : change < 0 && 'text-good',
            )}
          >
            {pending ? 'Costing…' : change === 0 ? 'Same cost' : format.moneyChange(change)}
          </span>
        )}{' '}
        {content.brokenRules.length > 0 && (
          <Badge tone="bad">Breaks {format.count(content.brokenRules.length, 'rule')}</Badge>
        )}{' '}
        <span className="truncate text-muted">{content.brokenRules[0]?.message ?? labels.at(-1)}</span>
      </p>
      <div className="ml-auto flex items-center gap-2">
        <Button variant="ghost" icon={Undo2} aria-label="Undo" disabled={!undo} onClick={undo} />
        <Button variant="ghost" icon={Redo2} aria-label="Redo" disabled={!redo} onClick={redo} />
        <Button onClick={() => (labels.length > 1 ? setDiscarding(true) : editor.discard())}>Discard</Button>
        <Button
          variant={saveable ? 'primary' : 'secondary'}
          disabled={!saveable}
          busy={editor.saving}
          onClick={() => void editor.save()}
        >
          Save
        </Button>
      </div>
      {discarding && (
        <ConfirmDialog
          title={`Discard ${format.count(labels.length, 'change')}?`}
          description="The plan goes back to its saved version."
          confirm="Discard"
          danger
          action={() => Promise.resolve(editor.discard())}
          onClose={() => setDiscarding(false)}
        />
      )}
    </section>
  );
}
