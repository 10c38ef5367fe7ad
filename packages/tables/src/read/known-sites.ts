import { listSome, plural, quote } from '../issues.ts';
import type { Context } from './context.ts';
import type { Found } from './read-table.ts';

/** Skips records about sites that are not known. If none is known, the ids are wrong, and that is an error. */
export function keepKnownSites<T>(found: Found<T>, sitesOf: (record: T) => string[], context: Context): Found<T> {
  if (!context.options.knownSites) return found;
  const known = new Set(context.options.knownSites);
  if (found.records.every((record) => sitesOf(record).every((site) => known.has(site)))) return found;

  const strangers = new Set<string>();
  const kept: Found<T> = { records: [], rows: [] };
  const skippedRows: number[] = [];
  found.records.forEach((record, index) => {
    const stranger = sitesOf(record).find((site) => !known.has(site));
    if (stranger === undefined) kept.records.push(record);
    else strangers.add(stranger);
    (stranger === undefined ? kept.rows : skippedRows).push(found.rows[index]!);
  });

  context.skipped += skippedRows.length;
  const named = `${listSome([...strangers].map(quote))}.${lookalike(strangers, known)}`;
  if (kept.records.length > 0) {
    context.issues.warnRows(
      'unknown-sites',
      `Skipped ${plural(strangers.size, 'unknown site')}: ${named}`,
      skippedRows,
    );
  } else {
    const advice =
      known.size === 0 ? 'Import the sites first.' : 'Check that the site column holds the ids of the sites.';
    context.issues.error('unknown-sites', `None of the file's sites is known: ${named} ${advice}`, {
      row: skippedRows[0],
    });
  }
  return kept;
}

/** Spreadsheets drop leading zeros, and people change case. */
function lookalike(strangers: Set<string>, known: Set<string>): string {
  const loosely = (id: string): string => id.toLowerCase().replace(/^0+/, '');
  const knownLoosely = new Map([...known].map((id) => [loosely(id), id]));
  const stranger = [...strangers].find((id) => knownLoosely.has(loosely(id)));
  return stranger === undefined
    ? ''
    : ` Ids are text, so ${quote(stranger)} is not ${quote(knownLoosely.get(loosely(stranger)))}.`;
}
