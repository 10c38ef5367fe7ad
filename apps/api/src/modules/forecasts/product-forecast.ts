import { setImmediate } from 'node:timers/promises';
import type { Database, ForecastOverride, Network, StockPoint } from '@tideover/db';
import { forecastSeries, periodsOfCover, runOutChances } from '@tideover/forecast';
import type { DemandClass, Note, SeriesForecast, SeriesInput, Span } from '@tideover/forecast';
import { type Context, createContext } from '../../platform/context.ts';
import { VersionedCache } from '../../platform/versioned-cache.ts';
import { networkById, productById } from '../networks/find.ts';
import { dated } from '../scenarios/build-case.ts';
import { CACHED_PRODUCTS, learnProduct, type LearntProduct } from './learn-product.ts';

/** Other requests get their turn after this many sites. */
const SITES_AT_ONCE = 25;

type ForecastStockPoint = StockPoint & { forecastOverrides: ForecastOverride[] };

/** What lists show, worked out in advance. Distributions are large, so they are made again when one is read. */
interface Summary {
  demandClass: DemandClass | null;
  adi: number | null;
  cv2: number | null;
  meanDemand: number;
  periodsOfCover: number | null;
  runOutChances: number[];
  notes: Note[];
}

export interface SiteForecast extends Summary {
  stockPoint: ForecastStockPoint;
  span: Span;
  history: (number | null)[];
  detail(): SeriesForecast;
}

export interface ProductForecast extends Pick<LearntProduct, 'span' | 'accuracy'> {
  productId: string;
  byStockPoint: Map<string, SiteForecast>;
}

const cache = new VersionedCache<ProductForecast | null>(CACHED_PRODUCTS);
/** Each site's last summary, with the inputs it was made from: an edit to one site leaves the others' as they are. */
const summaries = new WeakMap<LearntProduct, Map<string, { inputs: string; summary: Summary }>>();

/** The forecast of every customer that stocks a product. Null with no history. The caller has checked access. */
export async function productForecast(ctx: Context, productId: string): Promise<ProductForecast | null> {
  // The cache is shared, so it must never see what a transaction has yet to commit.
  const reader = ctx.db === ctx.services.prisma ? ctx : createContext(ctx.services, null);
  const product = await productById(reader, productId);
  if (!product) return null;
  const network = await networkById.existing(reader, product.networkId);
  return cache.get(productId, String(network.revision), () => forecastProduct(reader.db, network, productId));
}

async function forecastProduct(db: Database, network: Network, productId: string): Promise<ProductForecast | null> {
  const stockPoints = await db.stockPoint.findMany({
    where: { productId, site: { kind: 'CUSTOMER', archivedAt: null } },
    include: { forecastOverrides: { orderBy: { startsOn: 'asc' } } },
    orderBy: { id: 'asc' },
  });
  const product = await learnProduct(
    db,
    network,
    productId,
    stockPoints.map(({ id }) => id),
  );
  if (!product) return null;

  const { span, histories, learnt, accuracy } = product;
  const inputs = stockPoints.map((stockPoint, index) => seriesInput(stockPoint, histories[index]!.history));
  const known = summaries.get(product) ?? new Map<string, { inputs: string; summary: Summary }>();
  summaries.set(product, known);

  const byStockPoint = new Map<string, SiteForecast>();
  for (const [index, stockPoint] of stockPoints.entries()) {
    if (index % SITES_AT_ONCE === 0) await setImmediate();
    const { history, notes } = histories[index]!;
    const detail = (): SeriesForecast =>
      forecastSeries(learnt, inputs, index, { period: span.period, startsOn: span.nextStartsOn });
    // A site with no demand may borrow, and so depends on the others too.
    const key = JSON.stringify([stockPoint, learnt[index]!.class ?? network.revision]);
    const before = known.get(stockPoint.id);
    const summary = before?.inputs === key ? before.summary : summarise(detail(), stockPoint, notes);
    known.set(stockPoint.id, { inputs: key, summary });
    byStockPoint.set(stockPoint.id, { ...summary, stockPoint, span, history, detail });
  }
  return { productId, span, accuracy, byStockPoint };
}

function seriesInput(
  { capacity, statedRate, forecastOverrides }: ForecastStockPoint,
  history: (number | null)[],
): SeriesInput {
  return {
    history,
    capacity: capacity ?? undefined,
    statedRate: statedRate ?? undefined,
    forecastOverrides: dated(forecastOverrides, 'mean'),
    knownOrders: dated(forecastOverrides, 'knownOrder'),
  };
}

function summarise(forecast: SeriesForecast, { stock, capacity }: StockPoint, historyNotes: Note[]): Summary {
  // As in a plan, a site with no stock figure is empty, and one over its capacity is full.
  const onHand = Math.min(stock ?? 0, capacity ?? Infinity);
  const { adi, cv2, periods } = forecast;
  return {
    demandClass: forecast.class,
    adi,
    cv2,
    meanDemand: periods.reduce((sum, { mean }) => sum + mean, 0) / periods.length,
    periodsOfCover: periodsOfCover(forecast, onHand),
    runOutChances: runOutChances(periods, onHand),
    notes: [...forecast.notes, ...historyNotes],
  };
}
