import { addPeriods, buildHistory, periodIndex } from '@tideover/forecast';
import { type Case, POLICIES, type Policy, type Settings, settingsSchema } from '@tideover/planner';
import { parseInput } from '@tideover/solver';
import { type DemandReading, readDemand, readSites } from '@tideover/tables';
import { type Command, Option } from 'commander';
import { readBytes } from '../files.ts';
import { readJson } from '../read-json.ts';
import { accepted, addFormatOptions, addMapping, type ReadFlags, readOptions } from '../reading.ts';
import { warn } from '../terminal/output.ts';
import { chooseProduct, chooseSites } from './choose-sites.ts';

export interface CaseFlags extends ReadFlags {
  mapSites?: Record<string, string>;
  mapDemand?: Record<string, string>;
  sites: string;
  demand: string;
  settings: string;
  policy?: Policy;
  from?: string;
}

export function addCaseOptions(command: Command): Command {
  command
    .requiredOption('--sites <file>', 'the warehouse and customers, as CSV or a workbook')
    .requiredOption('--demand <file>', 'demand history, as CSV or a workbook')
    .requiredOption('--settings <file>', 'the fleet, prices and horizon, as JSON')
    .addOption(
      new Option('--policy <policy>', 'how to plan; by default that of the settings, or risk').choices(POLICIES),
    )
    .option('--map-sites <field=column...>', 'the column of a field in the sites file', addMapping)
    .option('--map-demand <field=column...>', 'the column of a field in the demand file', addMapping);
  return addFormatOptions(command);
}

/** Reads the files of a case. Its history ends before `from`, or as many as `replayed` periods later. */
export async function readCase(flags: CaseFlags, replayed = 0): Promise<Case> {
  const written = parseInput(settingsSchema, await readJson(flags.settings), flags.settings);
  const settings: Settings = { ...written, policy: flags.policy ?? written.policy };
  const sites = accepted(
    flags.sites,
    readSites(await readBytes(flags.sites), { ...readOptions(flags), mapping: flags.mapSites }),
  ).records;
  const knownSites = sites.filter(({ type }) => type !== 'warehouse').map(({ id }) => id);
  const demand = accepted(
    flags.demand,
    readDemand(await readBytes(flags.demand), { ...readOptions(flags), mapping: flags.mapDemand, knownSites }),
  );

  const product = chooseProduct(settings, demand.records, sites);
  const { warehouse, customers } = chooseSites(settings, sites, product, flags.sites);
  const ofProduct = <Cell extends { product: string | null }>(cells: Cell[]): Cell[] =>
    cells.filter((cell) => (cell.product ?? product) === product).map((cell) => ({ ...cell, product: null }));
  const history = buildHistory(ofProduct(demand.records), {
    period: settings.period,
    from: flags.from && endOfHistory(settings, demand, flags.from, replayed),
    unknown: ofProduct(demand.unknown),
    include: customers.map(({ id }) => ({ site: id })),
  });
  for (const { message } of history.notes) warn(message);
  const { from } = flags;
  if (from && !demand.records.some(({ date }) => date < from))
    warn(`${flags.demand} has no demand before ${from}, so there is no history to forecast from. Check --from.`);

  const { inflow } = warehouse;
  return {
    settings,
    startsOn: history.nextStartsOn,
    warehouse: { ...warehouse, inflow: inflow ? Array<number>(settings.horizon).fill(inflow) : undefined },
    sites: customers.map((site, i) => ({ ...site, history: history.series[i]!.history })),
  };
}

/** A replay must not run on past the last record, where it would meet no demand at all. */
function endOfHistory({ period }: Settings, { records }: DemandReading, from: string, replayed: number): string {
  if (replayed === 0) return from;
  const last = records.reduce((latest, { date }) => (date > latest ? date : latest), records[0]?.date ?? from);
  return addPeriods(from, period, Math.min(replayed, periodIndex(from, period, last) + 1));
}
