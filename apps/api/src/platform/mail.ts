import type { Context } from './context.ts';

export interface Mail {
  to: string;
  subject: string;
  /** Plain text, to be followed by the link. */
  text: string;
  /** A page of the web app. */
  path: string;
}

/** Sends once the change is committed, if the server has `SMTP_URL`. A failure is logged, and undoes nothing. */
export function sendMail(ctx: Context, { to, subject, text, path }: Mail): void {
  const { config, origin } = ctx.services;
  const { smtpUrl, mailFrom } = config;
  // Demo accounts and API keys have addresses under .invalid.
  if (!smtpUrl || to.endsWith('.invalid')) return;
  ctx.afterCommit(async () => {
    const { createTransport } = await import('nodemailer');
    await createTransport(smtpUrl).sendMail({
      from: mailFrom ?? { name: 'Tideover', address: `tideover@${new URL(origin).hostname}` },
      to: { name: '', address: to },
      subject,
      text: `${text}\n\n${origin}${path}\n`,
    });
  });
}
