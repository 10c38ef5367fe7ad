import type { Database } from '@tideover/db';
import { conflict } from '../../platform/refusal.ts';
import type { Catalogue } from './catalogue.ts';
import { isSame } from './tracked-rows.ts';
import type { PackedDistances } from './pack.ts';
import { addExample, type TableReport } from './report.ts';

/** Sets the distance of each pair in the table, and leaves other pairs alone. Without an `importId` it only counts. */
export async function mergeDistances(
  db: Database,
  catalogue: Catalogue,
  { sites, rows }: PackedDistances,
  report: TableReport,
  importId: string | undefined,
  onProgress: (done: number) => void,
): Promise<void> {
  const ids = sites.map((externalId) => {
    const site = catalogue.sites.get(externalId);
    if (!site) throw conflict(`The site “${externalId}” was changed during the import. Try again.`);
    return site.id;
  });
  let done = 0;
  for (const [from, row] of rows) {
    const siteId = ids[from]!;
    const held = (await db.distanceRow.findUnique({ where: { siteId } })) ?? { siteId, toSiteIds: [], distances: [] };
    const merged = new Map(held.toSiteIds.map((id, index) => [id, held.distances[index]!]));
    const unchangedBefore = report.unchanged;
    row.to.forEach((to, index) => {
      const [before, distance] = [merged.get(ids[to]!), row.distances[index]!];
      const outcome =
        before === undefined ? 'added' : before === distance || isSame(before, distance) ? 'unchanged' : 'changed';
      report[outcome]++;
      if (outcome === 'changed') addExample(report, `${sites[from]} to ${sites[to]}: ${before} → ${distance}`);
      merged.set(ids[to]!, distance);
    });
    if (importId !== undefined && report.unchanged - unchangedBefore < row.to.length) {
      const data = { toSiteIds: [...merged.keys()], distances: [...merged.values()] };
      await db.importedDistances.createMany({ data: { importId, ...held }, skipDuplicates: true });
      await db.distanceRow.upsert({
        where: { siteId },
        create: { siteId, ...data },
        update: data,
        select: { siteId: true },
      });
    }
    onProgress(++done / rows.size);
  }
}
