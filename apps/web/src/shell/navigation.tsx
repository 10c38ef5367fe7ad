'use client';
import {
  ChartScatter,
  ClipboardCheck,
  Columns3,
  FlaskConical,
  History,
  House,
  type LucideIcon,
  Route,
  SlidersHorizontal,
  Truck,
  Upload,
  Users,
  Waypoints,
} from 'lucide-react';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { href } from '@/lib/url-state.ts';
import { Link } from '@/ui/link.tsx';
import { useWorkspace } from './workspace.ts';

interface Destination {
  label: string;
  path: string;
  icon: LucideIcon;
  /** The page that shows one item of this list. */
  detail?: string;
}

export const sections: { heading?: string; pages: Destination[] }[] = [
  { pages: [{ label: 'Today', path: '/', icon: House }] },
  {
    heading: 'Data',
    pages: [
      { label: 'Network', path: '/network', icon: Waypoints, detail: '/site' },
      { label: 'Demand', path: '/demand', icon: ChartScatter },
      { label: 'Import', path: '/import', icon: Upload },
    ],
  },
  {
    heading: 'Plan',
    pages: [
      { label: 'Scenarios', path: '/scenarios', icon: SlidersHorizontal, detail: '/scenario' },
      { label: 'Plans', path: '/plans', icon: Route, detail: '/plan' },
      { label: 'Compare', path: '/compare', icon: Columns3 },
      { label: 'Studies', path: '/studies', icon: FlaskConical, detail: '/study' },
      { label: 'Backtests', path: '/backtests', icon: History, detail: '/backtest' },
    ],
  },
  {
    heading: 'Run',
    pages: [
      { label: 'Reviews', path: '/reviews', icon: ClipboardCheck, detail: '/review' },
      { label: 'Operate', path: '/operate', icon: Truck },
      { label: 'Team', path: '/team', icon: Users },
    ],
  },
];

export function Navigation(): ReactNode {
  const here = usePathname();
  const { team, network } = useWorkspace();
  // Naming the network makes the address worth sharing.
  const place = network ? { network: network.id } : { team: team.id };
  return (
    <nav aria-label="Pages" className="flex flex-col gap-4">
      {sections.map(({ heading, pages }) => (
        <div key={heading ?? ''} className="flex flex-col gap-px">
          {heading && <p className="px-2 pb-1 text-xs text-muted">{heading}</p>}
          {pages.map(({ label, path, icon: Icon, detail }) => (
            <Link
              key={path}
              href={href(path, place)}
              aria-current={here === path || here === detail ? 'page' : undefined}
              className="flex h-7.5 w-full items-center gap-2.5 rounded-md px-2 font-medium text-muted -outline-offset-2 hover:bg-ink/5 hover:text-ink aria-[current]:bg-ink/7 aria-[current]:text-ink max-md:h-10"
            >
              <Icon />
              {label}
            </Link>
          ))}
        </div>
      ))}
    </nav>
  );
}
