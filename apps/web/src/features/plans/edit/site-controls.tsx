import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { PlanLockKind } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { Button } from '@/ui/button.tsx';
import { CheckboxField, NumberField, SelectField } from '@/ui/fields.tsx';
import { Link } from '@/ui/link.tsx';
import { type Editing, useScene } from '../view/scene.ts';
import { select } from '../view/selection.ts';
import type { Visit } from '../view/site-row.tsx';
import { dropStop, isFrozen, lockSite, routesIn, setQuantity, siteLock } from './draft.ts';
import { moveToPeriod, putOnRoute } from './placement.ts';

const stopLocks = [
  { value: '', label: 'None' },
  { value: 'REQUIRE_VISIT', label: 'Keep visit' },
  { value: 'FIX_QUANTITY', label: 'Keep quantity' },
] as const;

/** All that dragging does, and the rest of a stop's edits, as plain controls. */
export function SiteControls({
  site,
  visit,
  editing: { apply },
}: {
  site: string;
  visit?: Visit;
  editing: Editing;
}): ReactNode {
  const format = useFormat();
  const { content, draft, sites, period } = useScene();
  const { name, siteId } = sites.get(site)!;
  const lock = siteLock(draft, period, site)?.kind;
  const routes = routesIn(draft, period);
  const setLock = (kind: PlanLockKind | null): boolean =>
    apply(lockSite(draft, period, site, kind), `${kind ? 'Locked' : 'Unlocked'} ${name}`);
  const history = (
    <Link href={href('/site', { id: siteId })} className="link text-xs">
      History and forecast
    </Link>
  );

  if (visit?.frozen)
    return <p className="border-t pt-3 text-xs text-muted">This route is frozen. Unfreeze it to change its stops.</p>;
  if (!visit) {
    return (
      <div className="flex flex-col gap-3 border-t pt-3">
        <CheckboxField
          label={`Never deliver in ${format.periodUnit} ${period}`}
          value={lock === 'FORBID_VISIT'}
          onChange={(on) => setLock(on ? 'FORBID_VISIT' : null)}
        />
        <div className="flex items-center justify-between">
          <Button
            size="sm"
            icon={Plus}
            onClick={() => apply(putOnRoute(content, draft, site, { period }), `Added ${name}`)}
          >
            Add a delivery
          </Button>
          {history}
        </div>
      </div>
    );
  }
  return (
    <div className="grid grid-cols-2 items-center gap-2 border-t pt-3 [&_label]:text-xs [&_label]:font-normal [&_label]:text-muted">
      <Quantity
        value={visit.stop.quantity}
        onCommit={(quantity) =>
          apply(setQuantity(draft, period, site, quantity), `Set ${name} to ${format.quantity(quantity)}`)
        }
      />
      <SelectField<PlanLockKind | ''>
        label="Lock"
        value={lock ?? ''}
        options={stopLocks}
        onChange={(kind) => setLock(kind || null)}
      />
      <SelectField
        label="Route"
        value={String(visit.route)}
        options={[
          ...routes.flatMap((route, index) =>
            isFrozen(draft, period, route) ? [] : { value: String(index), label: `Route ${index + 1}` },
          ),
          { value: String(routes.length), label: 'New route' },
        ]}
        onChange={(route) => apply(putOnRoute(content, draft, site, { period, route: Number(route) }), `Moved ${name}`)}
      />
      <SelectField
        label="When"
        value={String(period)}
        options={content.periods.map(({ number, startsOn }) => ({
          value: String(number),
          label: format.periodLabel(startsOn),
        }))}
        onChange={(to) =>
          apply(moveToPeriod(content, draft, site, period, Number(to)), `Moved ${name}`) &&
          select({ period: Number(to), site })
        }
      />
      <div className="col-span-2 mt-1 flex items-center justify-between">
        <Button size="sm" icon={Trash2} onClick={() => apply(dropStop(draft, period, site), `Dropped ${name}`)}>
          Drop stop
        </Button>
        {history}
      </div>
      <p className="col-span-2 text-xs text-muted max-lg:hidden">
        Drag a stop, or move it with Shift and the arrow keys.
      </p>
    </div>
  );
}

function Quantity({ value, onCommit }: { value: number; onCommit: (value: number) => void }): ReactNode {
  const format = useFormat();
  const [typed, setTyped] = useState<number | null>();
  const error =
    typed == null ? undefined : typed < 0 ? 'Cannot be negative.' : typed > 1e12 ? 'Is too large.' : undefined;
  function commit(): void {
    if (error) return;
    if (typed != null && typed !== value) onCommit(typed);
    setTyped(undefined);
  }
  return (
    <NumberField
      label="Quantity"
      unit={format.quantityUnit}
      min={0}
      error={error}
      value={typed === undefined ? value : typed}
      onChange={setTyped}
      onBlur={commit}
      onKeyDown={({ key }) => {
        if (key === 'Enter') commit();
        if (key === 'Escape') setTyped(undefined);
      }}
    />
  );
}
