// One solve in a process of its own, so that no run is warmed up or slowed down by another.
import { readFileSync } from 'node:fs';
import { readProblem, solve, type Method, type Plan, type Progress, type Replenishment } from '@tideover/solver';

export interface Job {
  file: string;
  seconds: number;
  seed: number;
  method?: Method;
  threads?: number;
  replenishment?: Replenishment;
}

export interface JobResult {
  plan: Plan;
  replenishment: Replenishment;
  progress: Pick<Progress, 'elapsedSeconds' | 'iterations' | 'bestCost'>[];
  elapsedSeconds: number;
  peakMegabytes: number;
}

const { file, seconds, seed, threads, ...job } = JSON.parse(process.argv[2]!) as Job;
const problem = readProblem(readFileSync(file, 'utf8'), file);
const replenishment = job.replenishment ?? problem.replenishment;
const progress: Progress[] = [];
const start = performance.now();
const plan = await solve(
  { ...problem, replenishment },
  { method: job.method, timeLimitSeconds: seconds, seed, threads, onProgress: (report) => progress.push(report) },
);
const elapsedSeconds = (performance.now() - start) / 1000;
const peakMegabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ plan, replenishment, progress, elapsedSeconds, peakMegabytes } satisfies JobResult));
