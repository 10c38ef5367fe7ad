import { createResetPath } from '@tideover/api';
import type { Command } from 'commander';
import { CommandError } from '../errors.ts';
import { dataOption } from '../options.ts';
import { servedDatabaseUrl } from '../postgres/embedded-postgres.ts';
import { note, print } from '../terminal/output.ts';

export function define(command: Command): void {
  command
    .description('Print a link with which someone chooses a new password. It works once, for an hour.')
    .argument('<email>', 'the address that they sign in with')
    .addOption(dataOption())
    .option('--url <url>', 'where they reach the server', process.env.TIDEOVER_PUBLIC_URL || 'http://127.0.0.1:4000')
    .action(resetPassword);
}

async function resetPassword(email: string, { data, url }: { data: string; url: string }): Promise<void> {
  if (!/^https?:\/\//.test(url) || !URL.canParse(url))
    throw new CommandError('--url must start with http:// or https://.');
  const databaseUrl = await servedDatabaseUrl(data);
  print(new URL(await createResetPath(databaseUrl, email), url).href);
  note(`Give this link to ${email} alone: whoever opens it can take the account.`);
}
