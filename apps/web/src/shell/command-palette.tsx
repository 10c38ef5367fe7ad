'use client';
import { clsx } from 'clsx';
import { type LucideIcon, Search } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { Dialog } from 'radix-ui';
import { type KeyboardEvent, type ReactNode, useId, useState } from 'react';

export interface Command {
  label: string;
  note: string;
  href: string;
  icon: LucideIcon;
}

const mostShown = 12;

/** Finds a page, site, scenario or plan by typing part of its name. */
export function CommandPalette({
  commands,
  onClose,
}: {
  commands: readonly Command[];
  onClose: () => void;
}): ReactNode {
  const id = useId();
  const router = useRouter();
  const [text, setText] = useState('');
  const [cursor, setCursor] = useState(0);
  const words = text.toLowerCase().split(/\s+/);
  const found = commands
    .filter(({ label, note }) => words.every((word) => `${label} ${note}`.toLowerCase().includes(word)))
    .slice(0, mostShown);

  function go(command: Command | undefined): void {
    if (!command) return;
    onClose();
    router.push(command.href);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) setCursor((cursor + step + found.length) % Math.max(1, found.length));
    else if (event.key === 'Enter') go(found[cursor]);
    else return;
    event.preventDefault();
  }

  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 flex items-start justify-center overflow-auto bg-black/40 p-3 md:pt-[14vh]">
          <Dialog.Content
            aria-describedby={undefined}
            className="w-full max-w-lg min-w-0 rounded-xl bg-raised shadow-pop"
          >
            <Dialog.Title className="sr-only">Search</Dialog.Title>
            <div className="flex items-center gap-2.5 border-b px-4">
              <Search className="text-muted" />
              <input
                role="combobox"
                aria-label="Search"
                aria-expanded
                aria-controls={id}
                aria-activedescendant={found[cursor] && `${id}-${cursor}`}
                placeholder="Go to a page, site, scenario or plan"
                className="h-12 min-w-0 flex-1 text-base outline-none placeholder:text-faint"
                value={text}
                onChange={(event) => {
                  setText(event.target.value);
                  setCursor(0);
                }}
                onKeyDown={onKeyDown}
              />
            </div>
            <ul id={id} role="listbox" aria-label="Results" className="p-1.5 empty:hidden">
              {found.map((command, index) => (
                <li
                  key={command.href}
                  id={`${id}-${index}`}
                  role="option"
                  aria-selected={index === cursor}
                  className={clsx(
                    'flex h-9 cursor-pointer items-center gap-2.5 rounded-md px-2.5',
                    index === cursor && 'bg-hover',
                  )}
                  onPointerMove={() => setCursor(index)}
                  onClick={() => go(command)}
                >
                  <command.icon className="text-muted" />
                  <span className="flex-1 truncate">{command.label}</span>
                  <span className="text-xs text-muted">{command.note}</span>
                </li>
              ))}
            </ul>
            {found.length === 0 && (
              <p role="status" className="p-6 text-center text-muted">
                Nothing matches.
              </p>
            )}
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
