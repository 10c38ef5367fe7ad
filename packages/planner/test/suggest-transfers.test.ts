import { describe, expect, it } from 'vitest';
import { type CaseSite, prepareCase, type SettingsInput, suggestTransfers } from '../src/index.ts';
import { caseOf, idleSite } from './cases.ts';

const costs = { holding: 0, shortage: 10 };
const sites = [idleSite('short', 10), idleSite('near', 13, { stock: 6 }), idleSite('far', 20, { stock: 10 })];

function suggest(demand: number, transfers: SettingsInput['transfers'], of: CaseSite[] = sites) {
  const prepared = prepareCase(caseOf(of, { costs, transfers }));
  const suggestion = suggestTransfers(prepared, { stock: {}, demand: { short: demand } });
  return { ...suggestion, moves: suggestion.transfers.map(({ from, quantity }) => [from, quantity]) };
}

describe('suggestTransfers', () => {
  it('covers a shortage from the nearer of two donors, and says why', () => {
    const { moves, cost, transfers } = suggest(4, { fixed: 2, perUnitDistance: 0.5 });
    expect(moves).toEqual([['near', 4]]);
    expect(cost).toBe(2 + 3 * 4 * 0.5);
    expect(transfers[0]!.reason).toBe('Site short is 4 short. Site near is 3 in distance away, and keeps 2.');
  });

  it('draws on two donors when that is cheaper, and on one when the second fee is not worth it', () => {
    expect(suggest(8, { fixed: 2, perUnitDistance: 0.5 }).moves).toEqual([
      ['near', 6],
      ['far', 2],
    ]);
    expect(suggest(8, { fixed: 15, perUnitDistance: 0.1 }).moves).toEqual([['far', 8]]);
  });

  it('lets a sale go when the transfer costs more', () => {
    expect(suggest(1, { fixed: 11 })).toMatchObject({ moves: [], lost: [{ site: 'short', quantity: 1 }] });
    expect(suggest(1, undefined).moves).toEqual([]);
  });

  it('spares a donor that will need its stock', () => {
    const needy = { ...sites[1]!, knownOrders: [{ date: '2024-01-08', quantity: 6 }], openPeriods: [1] };
    expect(suggest(4, { perUnitDistance: 0.1 }, [sites[0]!, needy, sites[2]!]).moves).toEqual([['far', 4]]);
  });

  it('keeps to the smallest quantity, the longest distance and the sites that never give', () => {
    const price = { perUnitDistance: 0.1 };
    expect(suggest(1, { ...price, minQuantity: 7 }).moves).toEqual([['far', 7]]);
    expect(suggest(8, { ...price, maxDistance: 5 }).moves).toEqual([['near', 6]]);
    expect(suggest(4, { ...price, neverGive: ['near'] }).moves).toEqual([['far', 4]]);
  });

  it('takes nothing from a closed site, or from a minimum stock', () => {
    const guarded = [sites[0]!, { ...sites[1]!, openPeriods: [2] }, { ...sites[2]!, minStock: 7 }];
    expect(suggest(4, { perUnitDistance: 0.1 }, guarded).moves).toEqual([['far', 3]]);
  });

  it('names a site that it does not know', () => {
    expect(() => suggestTransfers(prepareCase(caseOf(sites)), { stock: {}, demand: { nowhere: 1 } })).toThrow(
      'demand: No customer has the id "nowhere".',
    );
  });
});
