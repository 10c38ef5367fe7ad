import { clsx } from 'clsx';
import { ArrowRight } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useFormat } from '@/lib/format.ts';
import { reveal } from './reveal.ts';
import { useScene } from './scene.ts';
import { select } from './selection.ts';
import { describeQuantity, describeStatus, type Transfer } from './transfers.ts';

export function TransferList({ matches }: { matches: (site: string) => boolean }): ReactNode {
  const { transfers } = useScene();
  const isShown = ({ from, to }: Transfer): boolean => matches(from) || matches(to);
  if (!transfers.some(isShown)) return null;
  const foreseen = transfers[0]?.status === 'LIKELY';
  const title = foreseen ? 'Possible transfers' : 'Transfers';
  return (
    <section aria-label={title} className="border-b py-2">
      <div className="flex items-baseline justify-between py-1 pr-3 pl-4 md:pl-5">
        <h3 className="font-medium">{title}</h3>
        {foreseen && <span className="text-xs text-muted">Chance</span>}
      </div>
      <ul>
        {transfers.map(
          (transfer, index) => isShown(transfer) && <TransferRow key={index} transfer={transfer} index={index} />,
        )}
      </ul>
      {foreseen && (
        <p className="px-4 pt-1 text-xs text-muted md:px-5">
          The likeliest of the simulation. Real ones are chosen in Operate, once demand is known.
        </p>
      )}
    </section>
  );
}

function TransferRow({ transfer, index }: { transfer: Transfer; index: number }): ReactNode {
  const format = useFormat();
  const { sites, transfer: selectedIndex } = useScene();
  const row = useRef<HTMLLIElement>(null);
  const selected = index === selectedIndex;
  useEffect(() => {
    if (selected) reveal(row.current);
  }, [selected]);
  return (
    <li ref={row} className="mx-2">
      <button
        type="button"
        aria-pressed={selected}
        onClick={() => select({ transfer: selected ? null : index })}
        className={clsx(
          'flex h-7 w-full items-center gap-1.5 rounded-md pr-1.5 pl-2 text-left whitespace-nowrap -outline-offset-2 max-lg:h-9 md:pl-3',
          selected ? 'bg-accent-soft' : 'hover:bg-hover',
        )}
      >
        <span className="truncate">{sites.get(transfer.from)?.name}</span>{' '}
        <ArrowRight role="img" aria-hidden={false} aria-label="to" className="size-3 text-faint" />{' '}
        <span className="truncate">{sites.get(transfer.to)?.name}</span>{' '}
        <span className="ml-auto pl-1 text-xs text-muted tabular-nums">{describeQuantity(transfer, format)}</span>{' '}
        <span className={clsx('min-w-8 shrink-0 text-right tabular-nums', transfer.status !== 'LIKELY' && 'text-xs')}>
          {describeStatus(transfer, format)}
        </span>
      </button>
    </li>
  );
}
