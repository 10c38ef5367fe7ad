import { parseJson } from '../model/parse-input.ts';
import { parseProblem, type Problem } from '../model/problem.ts';
import { readDat } from './read-dat.ts';
import { readVrplib } from './read-vrplib.ts';

/**
 * Reads the text of a problem.json, a DIMACS or Archetti `.dat`, or a VRPLIB `.vrp`, told apart by their content.
 * Throws an `InputError`, which starts with `fileName`.
 */
export function readProblem(text: string, fileName?: string): Problem {
  const start = text.trimStart();
  if (/^[\d.+-]/.test(start) && !/\.(json|vrp)$/i.test(fileName ?? '')) return readDat(text, fileName);
  if (/^[a-z_]+\s*:/i.test(start)) return readVrplib(text, fileName);
  if (!start.startsWith('{') && /\.dat$/i.test(fileName ?? '')) return readDat(text, fileName);
  if (start !== '' && !start.startsWith('{') && /\.vrp$/i.test(fileName ?? '')) return readVrplib(text, fileName);
  return parseProblem(parseJson(text, fileName), fileName);
}
