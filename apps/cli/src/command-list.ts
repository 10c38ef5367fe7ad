import type { Command } from 'commander';

export interface CommandEntry {
  name: string;
  summary: string;
  /** Only the command that is run gets loaded, so `solve` does not pay for the server's imports. */
  load: () => Promise<{ define: (command: Command) => void }>;
}

// prettier-ignore
export const commandList: CommandEntry[] = [
  // Running the service
  { name: 'serve', summary: 'Serve the web app and the API', load: () => import('./commands/serve.ts') },
  { name: 'worker', summary: 'Run background jobs, with no web app', load: () => import('./commands/worker.ts') },
  { name: 'backup', summary: 'Save the embedded database to a file', load: () => import('./commands/backup.ts') },
  { name: 'restore', summary: 'Fill a new data folder from a backup', load: () => import('./commands/restore.ts') },
  { name: 'reset-password', summary: 'Print a link for choosing a new password', load: () => import('./commands/reset-password.ts') },

  // Known demand
  { name: 'solve', summary: 'Plan a problem with known demand', load: () => import('./commands/solve.ts') },
  { name: 'check', summary: 'Check a plan against its problem', load: () => import('./commands/check.ts') },
  { name: 'generate', summary: "Print a random problem, by the paper's recipe", load: () => import('./commands/generate.ts') },

  // Planning from history
  { name: 'plan', summary: 'Plan deliveries from sites and demand history', load: () => import('./commands/plan.ts') },
  { name: 'backtest', summary: 'Replay a policy over past periods', load: () => import('./commands/backtest.ts') },

  // Reading and forecasting history
  { name: 'forecast', summary: 'Forecast demand from its history', load: () => import('./commands/forecast.ts') },
  { name: 'inspect', summary: 'Show how a spreadsheet is read', load: () => import('./commands/inspect.ts') },
];
