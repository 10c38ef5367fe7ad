// Solves problem.json, then asks what it would cost to give one site a visit in the first period.
import { readFileSync } from 'node:fs';
import { evaluate, readProblem, solve } from '@tideover/solver';

const problem = readProblem(readFileSync(new URL('problem.json', import.meta.url), 'utf8'));

const plan = await solve(problem, { iterations: 2000 });
for (const [t, { routes, transfers }] of plan.periods.entries()) {
  for (const { stops } of routes)
    console.log(`Period ${t + 1}: deliver ${stops.map(({ site, quantity }) => `${quantity} to ${site}`).join(', ')}`);
  for (const { from, to, quantity } of transfers) console.log(`Period ${t + 1}: move ${quantity} from ${from} to ${to}`);
}
console.log(`Cost ${plan.cost.total.toFixed(2)}, fill rate ${100 * evaluate(problem, plan).fillRate}%`);

const locks = [{ kind: 'require-visit', site: 'mine', period: 1 }];
const locked = await solve(problem, { method: 'exact', locks });
console.log(`With a visit to the mine: ${locked.cost.total.toFixed(2)}${locked.optimal ? ', proven optimal' : ''}`);
