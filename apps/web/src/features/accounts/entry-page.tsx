import type { ReactNode } from 'react';
import { Logo } from '@/shell/logo.tsx';

interface EntryPageProps {
  title: string;
  description?: ReactNode;
  footer?: ReactNode;
  children: ReactNode;
}

/** The frame of the pages that come before the workspace: signing in, joining, and making a first team. */
export function EntryPage({ title, description, footer, children }: EntryPageProps): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh w-full max-w-[26rem] flex-col justify-center gap-5 px-4 pt-8 pb-[10vh]">
      <title>{`${title} · Tideover`}</title>
      <p className="flex items-center justify-center gap-2 text-base font-semibold tracking-tight">
        <Logo size={26} />
        Tideover
      </p>
      <div className="flex flex-col gap-5 rounded-xl border bg-surface p-6 shadow-xs">
        <div>
          <h1 className="text-lg font-semibold tracking-tight">{title}</h1>
          {description && <p className="mt-1 text-muted">{description}</p>}
        </div>
        {children}
      </div>
      {footer && <div className="text-center text-muted">{footer}</div>}
    </main>
  );
}
