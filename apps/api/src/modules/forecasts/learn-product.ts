import type { Database, Network } from '@tideover/db';
import type { Accuracy, LearntSeries, Span } from '@tideover/forecast';
import { inThread, takingTurns } from '../../platform/jobs/in-thread.ts';
import { VersionedCache } from '../../platform/versioned-cache.ts';
import { loadHistories, loadSpan, type StockPointHistory } from '../networks/load-history.ts';
import type { ForecastResults, ForecastWork } from './forecast-task.ts';

export const CACHED_PRODUCTS = 16;
/** Accuracy forecasts many times over, so a large network is judged on an even sample of about this many periods. */
const ACCURACY_CELLS = 80_000;
const ACCURACY_MIN_SITES = 100;

/** All that follows from a product's demand alone. Its lists are in the order of the stock points asked for. */
export interface LearntProduct {
  span: Span;
  histories: StockPointHistory[];
  learnt: LearntSeries[];
  accuracy(): Promise<SampledAccuracy[]>;
}

export type SampledAccuracy = Accuracy & { siteCount: number };

const cache = new VersionedCache<LearntProduct | null>(CACHED_PRODUCTS);

/** One thread at a time for each kind, so that reads cannot take every core, nor forecasts wait for accuracy. */
const inTurn = { learn: takingTurns(1), accuracy: takingTurns(1) };

function compute<Kind extends keyof ForecastResults>(
  work: ForecastWork & { kind: Kind },
): Promise<ForecastResults[Kind]> {
  return inTurn[work.kind](() => inThread(new URL('./forecast-task.js', import.meta.url), work));
}

/** Null with no history. A change of stock, or an override, raises the network's revision but is not learnt again. */
export async function learnProduct(
  db: Database,
  network: Network,
  productId: string,
  stockPointIds: string[],
): Promise<LearntProduct | null> {
  const version = JSON.stringify([network.period, await historyDigest(db, productId), stockPointIds]);
  return cache.get(productId, version, async () => {
    const span = await loadSpan(db, network, productId);
    if (!span) return null;
    const histories = await loadHistories(db, span, stockPointIds);
    // Rows that changed while they were read may not be those of the digest.
    const { revision } = await db.network.findUniqueOrThrow({ where: { id: network.id } });
    if (revision !== network.revision) cache.forget(productId);

    const learnt = await compute({
      kind: 'learn',
      period: span.period,
      histories: histories.map(({ history }) => history),
    });
    const accuracies = new VersionedCache<SampledAccuracy[]>(1);
    return {
      span,
      histories,
      learnt,
      accuracy: () => accuracies.get(productId, version, () => measure(span, histories)),
    };
  });
}

/** Changes with any row or closed period, at a small part of the cost of reading them. */
function historyDigest(db: Database, productId: string): Promise<unknown> {
  return db.$queryRaw`
    SELECT sum(hashfloat8extended(coalesce(d.quantity, 'Infinity'),
             hashint4extended(d.date - DATE '2000-01-01', hashtextextended(p.id, 0))))::text AS rows,
           (SELECT max("closedUntil")::text FROM "StockPoint" WHERE "productId" = ${productId}) AS closed
    FROM "Demand" d JOIN "StockPoint" p ON p.id = d."stockPointId"
    WHERE p."productId" = ${productId} AND d."archivedAt" IS NULL`;
}

async function measure({ period, length }: Span, all: StockPointHistory[]): Promise<SampledAccuracy[]> {
  const known = all.map(({ history }) => history).filter((history) => history.some((value) => value !== null));
  const siteCount = Math.min(known.length, Math.max(ACCURACY_MIN_SITES, Math.floor(ACCURACY_CELLS / length)));
  const histories = Array.from(
    { length: siteCount },
    (_, index) => known[Math.floor((index * known.length) / siteCount)]!,
  );
  const accuracies = await compute({ kind: 'accuracy', period, histories });
  return accuracies.filter(({ forecasts }) => forecasts > 0).map((accuracy) => ({ ...accuracy, siteCount }));
}
