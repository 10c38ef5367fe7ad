import { clsx } from 'clsx';
import { Ban, CircleAlert, Lock } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import { seriesColor } from '@/lib/colors.ts';
import { useFormat } from '@/lib/format.ts';
import { dropStop, nudgeStop, siteLock, type Stop } from '../edit/draft.ts';
import { dragged } from '../edit/drag.ts';
import { moveToPeriod } from '../edit/placement.ts';
import { atRisk, shortfallChance } from './content.ts';
import { reveal } from './reveal.ts';
import { useScene } from './scene.ts';
import { select } from './selection.ts';
import { SiteDetails } from './site-details.tsx';

export interface Visit {
  stop: Stop;
  route: number;
  position: number;
  frozen: boolean;
}

const icon = { role: 'img', 'aria-hidden': false } as const;

/** A stop of a route, or without `visit` a site that gets nothing. It opens to say why. */
export function SiteRow({ site, visit, children }: { site: string; visit?: Visit; children?: ReactNode }): ReactNode {
  const format = useFormat();
  const { content, draft, editing, sites, period, site: selected } = useScene();
  const button = useRef<HTMLButtonElement>(null);
  const { name, outlook } = sites.get(site)!;
  const open = site === selected;
  const movable = editing !== undefined && !visit?.frozen;
  const lock = siteLock(draft, period, site);
  const chance = shortfallChance(outlook, period);

  useEffect(() => {
    if (!open || !button.current) return;
    reveal(button.current.parentElement);
    // A stop that moves is drawn anew, and must take the keyboard with it.
    if (document.activeElement === document.body) button.current.focus({ preventScroll: true });
  }, [open, visit?.position, period]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const across = ({ ArrowLeft: -1, ArrowRight: 1 } as const)[key];
    const down = ({ ArrowUp: -1, ArrowDown: 1 } as const)[key];
    if (down && !shiftKey) {
      const rows = [...document.querySelectorAll<HTMLElement>('[data-site-row]')];
      rows[rows.indexOf(button.current!) + down]?.focus();
    } else if (!editing || !visit) return;
    else if (down) {
      if (editing.apply(nudgeStop(draft, period, site, down), `Moved ${name}`)) select({ site });
    } else if (across && shiftKey) {
      if (editing.apply(moveToPeriod(content, draft, site, period, period + across), `Moved ${name}`))
        select({ period: period + across, site });
    } else if (key === 'Delete' || key === 'Backspace') {
      if (editing.apply(dropStop(draft, period, site), `Dropped ${name}`)) select({ site });
    } else return;
    event.preventDefault();
  }

  return (
    <li className={clsx('relative mx-2 rounded-lg', open && 'my-1 bg-raised shadow-xs ring-1 ring-line-strong')}>
      {children}
      <button
        ref={button}
        type="button"
        data-site-row
        data-position={visit?.position}
        aria-expanded={open}
        aria-keyshortcuts={
          movable && visit ? 'Shift+ArrowUp Shift+ArrowDown Shift+ArrowLeft Shift+ArrowRight Delete' : undefined
        }
        draggable={movable}
        onDragStart={({ dataTransfer }) => {
          dataTransfer.setData('text/plain', name);
          dataTransfer.effectAllowed = 'move';
          dragged.set(site);
        }}
        onDragEnd={() => dragged.set(null)}
        onClick={() => select({ site: open ? null : site })}
        onKeyDown={onKeyDown}
        className={clsx(
          'relative flex h-7 w-full items-center gap-2 rounded-md pr-1 pl-2 text-left -outline-offset-2 max-lg:h-9 md:pl-3',
          movable && 'grip',
          open ? 'font-medium' : 'hover:bg-hover',
        )}
      >
        {visit ? (
          <span
            aria-hidden
            className="grid h-4.5 min-w-4.5 place-items-center rounded-full text-[0.625rem] font-semibold tabular-nums"
            style={{ background: `color-mix(in srgb, ${seriesColor(visit.route)} 24%, transparent)` }}
          >
            {visit.position + 1}
          </span>
        ) : (
          <span className={clsx('mx-1.5 size-1.5 shrink-0 rounded-full', chance >= atRisk ? 'bg-bad' : 'bg-faint')} />
        )}
        <span className="min-w-0 flex-1 truncate">{name}</span>{' '}
        {content.brokenRules.some((rule) => rule.siteExternalId === site && rule.period === period) && (
          <CircleAlert {...icon} aria-label="Breaks a rule" className="size-3.5 text-bad" />
        )}
        {lock &&
          (lock.kind === 'FORBID_VISIT' ? (
            <Ban {...icon} aria-label="Locked out" className="size-3.5 text-accent" />
          ) : (
            <Lock {...icon} aria-label="Locked" className="size-3.5 text-accent" />
          ))}
        <span className={clsx('px-0.5 tabular-nums', !visit && (chance >= atRisk ? 'text-bad' : 'text-muted'))}>
          {visit
            ? `${visit.stop.fillTo == null ? '' : '~'}${format.number(visit.stop.quantity)}`
            : format.percent(chance, 0)}
        </span>
      </button>
      {open && <SiteDetails site={site} visit={visit} />}
    </li>
  );
}
