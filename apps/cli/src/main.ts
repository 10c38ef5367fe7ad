import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { commandList } from './command-list.ts';
import { exitStatus, reportError } from './errors.ts';

export async function main(args: string[]): Promise<void> {
  // Otherwise GraphQL repeats development checks for every field of a reply.
  process.env.NODE_ENV ??= 'production';
  process.stdout.on('error', leaveQuietlyOnClosedPipe);
  try {
    const program = await buildProgram(args[0] === 'help' ? args[1] : args[0]);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : exitStatus.badInput;
    else process.exitCode = reportError(error);
  }
}

async function buildProgram(wanted: string | undefined): Promise<Command> {
  const program = new Command('tideover')
    .description('Forecasts intermittent demand and plans deliveries, routes and transfers.')
    .version(version())
    .exitOverride();
  for (const { name, summary, load } of commandList) {
    const command = program.command(name).summary(summary).description(summary);
    if (name === wanted) (await load()).define(command);
  }
  return program;
}

function version(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

/** `tideover generate | head` is not a failure. */
function leaveQuietlyOnClosedPipe(error: NodeJS.ErrnoException): void {
  process.exit(error.code === 'EPIPE' ? 0 : reportError(error));
}
