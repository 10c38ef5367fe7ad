import { clsx } from 'clsx';
import { ClipboardPaste, FileSpreadsheet, Upload } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { attempt, type Problem } from '@/api/problems.ts';
import { useNetwork } from '@/shell/workspace.ts';
import { Button } from '@/ui/button.tsx';
import { Dialog } from '@/ui/dialog.tsx';
import { TextAreaField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { Meter } from '@/ui/meter.tsx';
import { Notice } from '@/ui/states.tsx';
import { useForm } from '@/ui/use-form.ts';
import { uploadFile } from './upload-file.ts';

const MAX_FILES = 10;
const pastedFile = (text: string): File => new File([text], 'Pasted cells');

/** Takes files that are chosen, or dropped or pasted anywhere on the page. */
export function DropZone({
  primary,
  onUploaded,
}: {
  primary: boolean;
  onUploaded: (ids: string[]) => void;
}): ReactNode {
  const network = useNetwork();
  const picker = useRef<HTMLInputElement>(null);
  const [dragging, setDragging] = useState(false);
  const [pasting, setPasting] = useState(false);
  const [sending, setSending] = useState<{ name: string; share: number } | null>(null);
  const [failure, setFailure] = useState<string | null>(null);

  async function upload(files: File[]): Promise<{ errors: Problem[] }> {
    const ids: string[] = [];
    const { problems = [] } = await attempt(async () => {
      if (files.length > MAX_FILES) throw new Error(`Add at most ${MAX_FILES} files at once.`);
      // Sites must come before their demand, and theirs is nearly always the smaller file.
      for (const file of files.toSorted((a, b) => a.size - b.size)) {
        setSending({ name: file.name, share: 0 });
        ids.push(await uploadFile(network.id, file, (share) => setSending({ name: file.name, share })));
      }
      onUploaded(ids);
    });
    setSending(null);
    return { errors: problems };
  }

  async function send(files: File[]): Promise<void> {
    if (sending || files.length === 0) return;
    setFailure(null);
    setFailure((await upload(files)).errors[0]?.message ?? null);
  }

  const onDrag = useEffectEvent((event: DragEvent) => {
    event.preventDefault();
    setDragging(event.type === 'dragover');
    if (event.type === 'drop') void send([...(event.dataTransfer?.files ?? [])]);
  });
  const onPaste = useEffectEvent(({ target, clipboardData }: ClipboardEvent) => {
    if (!clipboardData || target instanceof HTMLTextAreaElement || target instanceof HTMLInputElement) return;
    // A spreadsheet also puts a picture of the cells on the clipboard, so text comes first.
    const text = clipboardData.getData('text/plain');
    void send(/[\t\n]/.test(text) ? [pastedFile(text)] : [...clipboardData.files]);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) window.addEventListener(type, onDrag, listening);
    window.addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, []);

  return (
    <>
      {failure && <Notice tone="bad">{failure}</Notice>}
      <div
        className={clsx(
          'flex min-h-52 flex-col items-center justify-center rounded-lg border border-dashed px-4 py-8 text-center transition-colors',
          dragging ? 'border-accent bg-accent-soft' : 'border-line-strong bg-subtle',
        )}
      >
        <span className="mb-3 grid size-9 place-items-center rounded-lg border bg-surface text-muted">
          <FileSpreadsheet />
        </span>
        {sending ? (
          <div role="status" className="flex w-full max-w-64 flex-col gap-3">
            <p className="truncate font-semibold">Sending {sending.name}</p>
            <Meter label="Sent" value={sending.share} max={1} />
          </div>
        ) : (
          <>
            <p className="font-semibold">Drop your spreadsheets here, or paste cells</p>
            <p className="mt-1 text-balance text-muted">
              Excel, CSV or TSV as you saved them, up to 200 MB. You see how each is read before anything changes.
            </p>
            <div className="mt-4 flex gap-2">
              <Button variant={primary ? 'primary' : 'secondary'} icon={Upload} onClick={() => picker.current?.click()}>
                Choose files
              </Button>
              <Button icon={ClipboardPaste} onClick={() => setPasting(true)}>
                Paste cells
              </Button>
            </div>
          </>
        )}
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          aria-label="Files to import"
          onChange={({ target }) => {
            void send([...(target.files ?? [])]);
            target.value = '';
          }}
        />
      </div>
      {pasting && <PasteDialog onClose={() => setPasting(false)} onPasted={(text) => upload([pastedFile(text)])} />}
    </>
  );
}

function PasteDialog({
  onClose,
  onPasted,
}: {
  onClose: () => void;
  onPasted: (text: string) => Promise<unknown>;
}): ReactNode {
  const form = useForm({
    draftKey: `pasted-cells:${useNetwork().id}`,
    initial: { cells: '' },
    submit: ({ cells }) => onPasted(cells),
    onDone: onClose,
  });
  return (
    <Dialog
      wide
      onClose={onClose}
      title="Paste cells"
      description="Copy the table in your spreadsheet, with its headings."
    >
      <Form form={form} submit="Read cells" onCancel={onClose}>
        <TextAreaField label="Cells" hideLabel required rows={10} wrap="off" {...form.field('cells')} />
      </Form>
    </Dialog>
  );
}
