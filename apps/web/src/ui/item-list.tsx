'use client';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { Button } from './button.tsx';
import { ConfirmDialog } from './dialog.tsx';

/** A row of a `LinkList` that has controls and leads nowhere. */
export function ItemRow({
  lead,
  title,
  note,
  children,
}: {
  lead?: ReactNode;
  title: string;
  note?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2 px-4 py-2.5">
      {lead}
      <span className="min-w-0 flex-1 basis-36">
        <span className="block truncate font-medium">{title}</span>
        {note && <span className="block text-xs break-words text-muted">{note}</span>}
      </span>
      <span className="flex shrink-0 items-center gap-2">{children}</span>
    </li>
  );
}

/** A quiet button for something that cannot be undone, which asks first. */
export function RemoveButton(dialog: Omit<ComponentProps<typeof ConfirmDialog>, 'onClose'>): ReactNode {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button size="sm" variant="ghost" onClick={() => setAsking(true)}>
        {dialog.confirm}
      </Button>
      {asking && <ConfirmDialog danger {...dialog} onClose={() => setAsking(false)} />}
    </>
  );
}
