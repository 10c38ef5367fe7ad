import type { Database, Site } from '@tideover/db';
import type { Settings } from '@tideover/planner';
import { fromJson, toJson } from '../../platform/stored.ts';

/** Settings name sites by external id, as settings.json does, so they must follow a site to its new one. */
export async function followRename(db: Database, before: Site, externalId: string): Promise<void> {
  const naming = await db.$queryRaw<{ id: string; settings: object }[]>`
    SELECT id, settings FROM "Scenario"
    WHERE "networkId" = ${before.networkId} AND settings->'transfers'->'neverGive' @> to_jsonb(${before.externalId}::text)
    FOR NO KEY UPDATE`;
  for (const { id, settings: stored } of naming) {
    const settings = fromJson<Settings>(stored);
    const neverGive = settings.transfers?.neverGive?.map((each) => (each === before.externalId ? externalId : each));
    const data = { settings: toJson({ ...settings, transfers: { ...settings.transfers, neverGive } }) };
    await db.scenario.update({ where: { id }, data: { ...data, version: { increment: 1 } } });
  }
}
