import { describe, expect, it } from 'vitest';
import { readProblem, writeDimacsSolution } from '../../src/index.ts';
import { onALine, planOf, refusal } from '../support/small-problems.ts';

const dimacs = '3\t2\t50\t2\n0 0.0 0.0 40 10 0.10\n1 3.0 4.4 5 20 0 10 0.50\n2 6.0 8.0 8 12 1 3 0.25\n';
const archetti = ' 2 3 90\r\n 1 0.0 0.0 40 10 .30\r\n 2 -3.0 4.0 5 20 0 10 .23\r\n\r\n';
const vrplib = `NAME : tiny
TYPE : CVRP
DIMENSION : 3
EDGE_WEIGHT_TYPE : EUC_2D
CAPACITY: 9
NODE_COORD_SECTION
1 1 1
2 0 0
3 3 4
DEMAND_SECTION
1 4
2 0
3 5
DEPOT_SECTION
2
-1
EOF`;

describe('reading', () => {
  it('reads DIMACS, with rounded distances', () => {
    expect(readProblem(dimacs)).toMatchObject({
      periods: 2,
      warehouse: { id: '0', stock: 40, inflow: [10, 10], holdingCost: 0.1 },
      customers: [{ id: '1' }, { id: '2', stock: 8, capacity: 12, minStock: 1, demand: [3, 3], holdingCost: 0.25 }],
      vehicles: [{ count: 2, capacity: 50 }],
      distances: [
        [0, 5, 10],
        [5, 0, 5],
        [10, 5, 0],
      ],
    });
  });

  it('reads Archetti, with one vehicle and nodes from 1', () => {
    expect(readProblem(archetti)).toMatchObject({
      warehouse: { id: '1' },
      customers: [{ id: '2', holdingCost: 0.23 }],
      vehicles: [{ count: 1, capacity: 90 }],
    });
  });

  it('reads VRPLIB, wherever the depot is', () => {
    expect(readProblem(vrplib)).toMatchObject({
      periods: 1,
      warehouse: { id: '2' },
      customers: [
        { id: '1', capacity: 4, demand: [4] },
        { id: '3', capacity: 5, demand: [5] },
      ],
      vehicles: [{ count: 2, capacity: 9 }],
      distances: [
        [0, 1, 5],
        [1, 0, 4],
        [5, 4, 0],
      ],
    });
  });

  it.each([dimacs, vrplib, JSON.stringify(onALine([{ demand: [1] }]), null, 1)])(
    'ignores a byte-order mark and Windows line ends (%#)',
    (text) => {
      expect(readProblem(`\uFEFF${text.replaceAll('\n', '\r\n')}`)).toEqual(readProblem(text));
    },
  );

  it.each([
    ['', 'f: The file is empty.'],
    [dimacs.replace('0.50', '0,50'), 'f: line 3: The holding cost must be a number, not "0,50".'],
    [dimacs.replace(' 20 ', ' -20 '), 'f: line 3: The capacity must be at least 0, not -20.'],
    [dimacs.replace(' 0.25', ''), 'f: line 4: Expected 8 numbers'],
    [dimacs.replace('3\t', '4\t'), 'f: line 1: The header counts 4 nodes, and the file has 3.'],
    [vrplib.replace('EUC_2D', 'GEO'), 'f: line 4: EDGE_WEIGHT_TYPE must be EUC_2D, not "GEO".'],
    [vrplib.replace('DEPOT_SECTION', 'TIME_WINDOW_SECTION'), 'f: line 14: TIME_WINDOW_SECTION is not supported.'],
    [vrplib.replace('3 5\n', ''), 'f: line 9: Node 3 is missing from DEMAND_SECTION.'],
    [vrplib.replace('-1', '3'), 'f: line 16: Only one depot is supported.'],
    ['{\n"periods": 3,\n}', 'f: line 3: Not valid JSON'],
  ])('names the place and the cause of a fault (%#)', (text, message) => {
    expect(refusal(() => readProblem(text, 'f'))).toContain(message);
  });
});

describe('the DIMACS solution file', () => {
  const run = { processor: 'Some CPU', seconds: 1.5 };

  it('has a line for every vehicle, then the costs', () => {
    expect(
      writeDimacsSolution(readProblem(dimacs), planOf({ routes: [{ 1: 15, 2: 2 }] }, {}), run).split('\n'),
    ).toEqual([
      ...['Day 1', 'Route 1: 0 - 1 ( 15 ) - 2 ( 2 ) - 0', 'Route 2: 0 - 0'],
      ...['Day 2', 'Route 1: 0 - 0', 'Route 2: 0 - 0'],
      ...['20', '7.75', '7.60', '35.35', 'Some CPU', '1.50', ''],
    ]);
  });

  it('refuses a problem with transfers', () => {
    expect(refusal(() => writeDimacsSolution(onALine([], { transfers: {} }), planOf({}), run))).toContain(
      'no place for transfers',
    );
  });
});
