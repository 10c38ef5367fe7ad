import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';

/** Details that most people can do without, folded away. */
export function Disclosure({ summary, children }: { summary: string; children: ReactNode }): ReactNode {
  return (
    <details className="group/more">
      <summary className="flex w-fit list-none items-center gap-1 rounded text-muted hover:text-ink">
        <ChevronRight className="size-3.5 transition-transform group-open/more:rotate-90" />
        {summary}
      </summary>
      <div className="mt-3">{children}</div>
    </details>
  );
}
