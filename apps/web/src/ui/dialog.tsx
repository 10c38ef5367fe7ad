'use client';
import { clsx } from 'clsx';
import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { type ReactNode, useRef } from 'react';
import { ActionButton, Button } from './button.tsx';

interface DialogProps {
  open?: boolean;
  onClose: () => void;
  title: string;
  description?: ReactNode;
  wide?: boolean;
  children: ReactNode;
}

export function Dialog({ open = true, onClose, title, description, wide, children }: DialogProps): ReactNode {
  const opener = useRef<Element>(null);
  return (
    <Primitive.Root open={open} onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 flex items-start justify-center overflow-auto bg-black/40 p-3 md:py-[10vh]">
          <Primitive.Content
            {...(!description && { 'aria-describedby': undefined })}
            onOpenAutoFocus={() => {
              opener.current = document.activeElement;
            }}
            onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
            className={clsx(
              'relative w-full min-w-0 rounded-xl bg-raised p-5 shadow-pop outline-none',
              wide ? 'max-w-3xl' : 'max-w-md',
            )}
          >
            <Primitive.Title className="pr-8 text-base font-semibold break-words">{title}</Primitive.Title>
            {description && <Primitive.Description className="mt-1 text-muted">{description}</Primitive.Description>}
            <div className="mt-4">{children}</div>
            <Button
              variant="ghost"
              size="sm"
              icon={X}
              aria-label="Close"
              className="absolute top-4 right-4"
              onClick={onClose}
            />
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

interface ConfirmProps extends Omit<DialogProps, 'children' | 'wide'> {
  confirm: string;
  danger?: boolean;
  action: () => Promise<unknown>;
  success?: string;
  onDone?: () => void;
}

/** Asks before a mutation that is hard to take back. */
export function ConfirmDialog({ confirm, danger, action, success, onDone, ...dialog }: ConfirmProps): ReactNode {
  return (
    <Dialog {...dialog}>
      <div className="flex justify-end gap-2">
        <Button onClick={dialog.onClose}>Cancel</Button>
        <ActionButton
          variant={danger ? 'danger' : 'primary'}
          action={action}
          success={success}
          onDone={() => {
            dialog.onClose();
            onDone?.();
          }}
        >
          {confirm}
        </ActionButton>
      </div>
    </Dialog>
  );
}
