import type { ReactNode } from 'react';
import { Link } from './link.tsx';

/** A short list in a flush card, where each row leads somewhere. */
export function LinkList({ children }: { children: ReactNode }): ReactNode {
  return <ul className="divide-y">{children}</ul>;
}

export function LinkRow({
  href,
  title,
  note,
  children,
}: {
  href: string;
  title: string;
  note?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <li>
      <Link href={href} className="flex items-center gap-3 px-4 py-2 -outline-offset-2 hover:bg-subtle">
        <span className="min-w-0 flex-1">
          <span className="block truncate font-medium">{title}</span>
          {note && <span className="block truncate text-xs text-muted">{note}</span>}
        </span>
        <span className="flex shrink-0 items-center gap-3 tabular-nums">{children}</span>
      </Link>
    </li>
  );
}
