// Runs one backtest in a process of its own, and prints it.
import { backtest } from '@tideover/planner';
import { FROM, readCaseFolder, WEEKS } from './iowa-cases.ts';
import type { Replay } from './replays.ts';

const { folder, policy, seed, seconds } = JSON.parse(process.argv[2]!) as Replay & { seconds: number };
const options = { from: FROM, periods: WEEKS, policy, seed, timeLimitSeconds: seconds };
process.stdout.write(JSON.stringify(await backtest(readCaseFolder(folder), options)));
