import { parseJson } from '@tideover/solver';
import { readText } from './files.ts';

export async function readJson(path: string): Promise<unknown> {
  return parseJson(await readText(path), path);
}
