import type { Upload } from '@tideover/db';
import { LIMITS } from '@tideover/tables';
import type { Context } from '../../platform/context.ts';
import { publish } from '../../platform/events.ts';
import { invalid, limitExceeded, notFound, type Refusal } from '../../platform/refusal.ts';
import { networks } from '../networks/find.ts';

const CHUNK_BYTES = 1 << 20;
const KEPT_FOR_A_TEAM = 20;
const PROGRESS_MS = 300;

export function cleanFileName(name: string): string {
  return (
    name
      .replace(/\p{Cc}|\p{Cs}/gu, '')
      .trim()
      .slice(0, 200) || 'file'
  );
}

export function decodeBase64(text: string): Uint8Array {
  const encoded = text.replace(/^data:[^,]{0,200},/, '');
  // Node would skip foreign characters, and read whatever is left as if it were the file.
  if (/[^\w+/=\r\n-]/.test(encoded)) throw invalid('This is not base64.', 'base64');
  return Buffer.from(encoded, 'base64');
}

function tooLarge(): Refusal {
  return limitExceeded(`A file may have at most ${LIMITS.fileBytes / 2 ** 20} MB. Split it, for example by year.`);
}

/** Stores a file as it arrives, so that memory does not grow with its size. */
export async function storeUpload(
  ctx: Context,
  input: { networkId: string; fileName: string; declaredSize: number; body: AsyncIterable<Buffer> },
): Promise<Upload> {
  const network = await networks.require(ctx, input.networkId, 'edit');
  if (input.declaredSize > LIMITS.fileBytes) throw tooLarge();
  await makeRoom(ctx, network.teamId);
  const { id } = await ctx.db.upload.create({
    data: { networkId: network.id, fileName: cleanFileName(input.fileName) },
  });

  let [size, position] = [0, 0];
  const pending: Buffer[] = [];
  async function flush(): Promise<void> {
    const bytes = Buffer.concat(pending.splice(0));
    await ctx.db
      .$executeRaw`INSERT INTO "UploadChunk" ("uploadId", position, bytes) VALUES (${id}, ${position}, ${bytes})`;
    position = size;
  }
  try {
    for await (const piece of input.body) {
      size += piece.length;
      if (size > LIMITS.fileBytes) throw tooLarge();
      pending.push(piece);
      if (size - position >= CHUNK_BYTES) await flush();
    }
    if (size === 0) throw invalid('The file is empty.');
    if (size > position) await flush();
    return await ctx.db.upload.update({ where: { id }, data: { size } });
  } catch (error) {
    await ctx.db.upload.deleteMany({ where: { id } });
    throw error;
  }
}

async function makeRoom({ db }: Context, teamId: string): Promise<void> {
  const surplus = await db.upload.findMany({
    where: { network: { teamId } },
    orderBy: { id: 'desc' },
    skip: KEPT_FOR_A_TEAM - 1,
  });
  await db.upload.deleteMany({ where: { id: { in: surplus.map(({ id }) => id) } } });
}

/** The file in shared memory, which a thread can read without a copy. */
export async function loadUpload({ db }: Context, { id, size }: Upload): Promise<Uint8Array> {
  const bytes = new Uint8Array(new SharedArrayBuffer(size ?? 0));
  for (let position = 0; position < bytes.length;) {
    const chunk = await db.uploadChunk.findUnique({ where: { uploadId_position: { uploadId: id, position } } });
    if (!chunk) throw notFound('The upload has expired. Send the file again.', 'uploadId');
    bytes.set(chunk.bytes, position);
    position += chunk.bytes.length;
  }
  return bytes;
}

/** Tells those who follow the upload how far work on it has come. It writes outside the import's transaction. */
export function progressOf(ctx: Context, teamId: string, upload: Upload): (done: number) => void {
  let [savedAt, saving] = [0, Promise.resolve()];
  return (progress) => {
    if (progress < 1 && Date.now() - savedAt < PROGRESS_MS) return;
    savedAt = Date.now();
    saving = saving
      .then(async () => {
        await ctx.db.upload.updateMany({ where: { id: upload.id }, data: { progress } });
        await publish(ctx, { teamId, action: 'upload.progressed', subjectType: 'upload', subjectId: upload.id });
      })
      .catch((err: unknown) => ctx.services.log.warn({ err }, 'could not save the progress of an import'));
  };
}
