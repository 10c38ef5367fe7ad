import { CircleAlert, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useFormat } from '@/lib/format.ts';
import { Badge } from '@/ui/badge.tsx';
import { Popover } from '@/ui/menu.tsx';
import type { Content } from './view/content.ts';
import { select } from './view/selection.ts';

/** The rules that a plan breaks, each leading to its place, and what else its planner should know. */
export function PlanProblems({ content: { brokenRules, warnings } }: { content: Content }): ReactNode {
  const format = useFormat();
  const [open, setOpen] = useState(false);
  if (brokenRules.length + warnings.length === 0) return null;
  const trigger = (
    <button type="button" className="flex gap-1.5 rounded">
      {brokenRules.length > 0 && (
        <Badge tone="bad">
          <CircleAlert />
          {format.count(brokenRules.length, 'broken rule')}
        </Badge>
      )}
      {warnings.length > 0 && (
        <Badge tone="warn">
          <TriangleAlert />
          {format.count(warnings.length, 'warning')}
        </Badge>
      )}
    </button>
  );
  return (
    <Popover
      label="Broken rules and warnings"
      trigger={trigger}
      open={open}
      onOpenChange={setOpen}
      className="w-[26rem] p-1"
    >
      {brokenRules.length > 0 && (
        <p className="px-2 py-1.5 text-xs text-muted">A plan that breaks a rule can be saved, but not approved.</p>
      )}
      <ul>
        {brokenRules.map(({ message, period, route, siteExternalId: site }, index) => (
          <li key={index}>
            <button
              type="button"
              className="flex w-full gap-2 rounded-md px-2 py-1.5 text-left hover:bg-hover"
              onClick={() => {
                select({ period: period ?? undefined, route, site });
                setOpen(false);
              }}
            >
              <CircleAlert className="mt-0.5 text-bad" />
              {message}
            </button>
          </li>
        ))}
        {warnings.map((warning, index) => (
          <li key={`warning ${index}`} className="flex gap-2 px-2 py-1.5">
            <TriangleAlert className="mt-0.5 text-warn" />
            {warning}
          </li>
        ))}
      </ul>
    </Popover>
  );
}
