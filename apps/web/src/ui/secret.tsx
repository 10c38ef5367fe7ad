'use client';
import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { TextField } from './fields.tsx';
import { toast } from './toast.tsx';

/** A link or key that is shown once, ready to be copied. */
export function Secret({ label, value, children }: { label: string; value: string; children: ReactNode }): ReactNode {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      toast.success('Copied');
    } catch {
      toast.error('The browser will not copy it. Select the text and copy it yourself.');
    }
  }
  return (
    <div className="flex flex-col gap-2 rounded-lg border bg-subtle p-3">
      <div className="flex items-end gap-2">
        <TextField
          label={label}
          className="min-w-0 flex-1"
          readOnly
          value={value}
          onChange={() => undefined}
          onFocus={(event) => event.target.select()}
        />
        <Button icon={Copy} onClick={() => void copy()}>
          Copy
        </Button>
      </div>
      <p className="text-xs text-muted">{children} It is shown only now.</p>
    </div>
  );
}
