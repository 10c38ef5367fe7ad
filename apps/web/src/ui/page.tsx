import { clsx } from 'clsx';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from './link.tsx';

interface PageProps {
  title: string;
  /** The list that this page belongs to. */
  parent?: { label: string; href: string };
  /** Badges beside the title. */
  meta?: ReactNode;
  actions?: ReactNode;
  description?: ReactNode;
  /** `wide` and `narrow` are padded columns that scroll. `fill` has no padding and, on a desktop, the window's height. */
  layout?: 'wide' | 'narrow' | 'fill';
  children: ReactNode;
}

export function Page({ title, parent, meta, actions, description, layout = 'wide', children }: PageProps): ReactNode {
  return (
    <>
      <title>{`${title} · Tideover`}</title>
      <header className="flex min-h-[calc(3rem+1px)] shrink-0 flex-wrap items-center gap-x-3 gap-y-2 border-b px-4 py-2 md:px-5">
        <div className="flex min-w-0 items-center gap-1.5">
          {parent && (
            <>
              <Link href={parent.href} className="max-w-48 shrink-0 truncate text-muted hover:text-ink">
                {parent.label}
              </Link>
              <ChevronRight className="size-3.5 text-faint" />
            </>
          )}
          <h1 className="truncate font-semibold">{title}</h1>
        </div>
        {meta && <div className="flex flex-wrap items-center gap-1.5 text-muted">{meta}</div>}
        {actions && <div className="flex flex-wrap items-center gap-2 md:ml-auto print:hidden">{actions}</div>}
      </header>
      {layout === 'fill' ? (
        <div className="relative flex min-h-0 flex-1 flex-col md:overflow-auto">{children}</div>
      ) : (
        <div className="relative min-h-0 flex-1 md:overflow-auto print:overflow-visible">
          <div
            className={clsx('mx-auto flex flex-col gap-5 p-4 md:p-6', layout === 'narrow' ? 'max-w-3xl' : 'max-w-7xl')}
          >
            {description && <p className="max-w-3xl text-muted">{description}</p>}
            {children}
          </div>
        </div>
      )}
    </>
  );
}
