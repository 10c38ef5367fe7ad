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

  // Known demand

  // Planning from history

  // Reading and forecasting history
];
