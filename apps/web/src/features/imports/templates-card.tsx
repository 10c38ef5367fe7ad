import type { ReactNode } from 'react';
import { Card } from '@/ui/card.tsx';
import { tableKinds } from './table-kinds.ts';

export function TemplatesCard(): ReactNode {
  return (
    <Card
      flush
      title="What to bring"
      description="Your own headings and formats will do, in separate files or one workbook. Templates are there if you start from nothing."
    >
      <ul className="divide-y">
        {Object.entries(tableKinds).map(([kind, { label, needs }]) => (
          <li key={kind} className="flex flex-wrap items-baseline gap-x-4 gap-y-0.5 px-4 py-2.5">
            <span className="w-24 font-medium">{label}</span>
            <span className="basis-full text-muted sm:flex-1">{needs}</span>
            {Object.entries({ xlsx: 'Excel', csv: 'CSV' }).map(([extension, name]) => (
              <a
                key={extension}
                download
                className="link"
                aria-label={`${label} template, ${name}`}
                href={`/api/templates/${kind.toLowerCase()}.${extension}`}
              >
                {name}
              </a>
            ))}
          </li>
        ))}
      </ul>
    </Card>
  );
}
