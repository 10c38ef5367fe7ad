import { Download, Printer } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { href, useUrlParam } from '@/lib/url-state.ts';
import { Button } from '@/ui/button.tsx';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '@/ui/menu.tsx';

const formats = { xlsx: 'Excel workbook', csv: 'Deliveries as CSV', json: 'JSON', geojson: 'GeoJSON' };

export function ExportMenu({ planId, version, dirty }: { planId: string; version: number; dirty: boolean }): ReactNode {
  const router = useRouter();
  const [period] = useUrlParam('period');
  const [pinned] = useUrlParam('version');
  function download(extension: string): void {
    const link = document.createElement('a');
    link.href = href(`/api/plans/${planId}/export.${extension}`, { version });
    link.download = '';
    link.click();
  }
  return (
    <Menu
      trigger={
        <Button icon={Download} aria-label="Export">
          <span className="max-sm:hidden">Export</span>
        </Button>
      }
    >
      {dirty && <MenuLabel>Without your unsaved changes</MenuLabel>}
      <MenuItem
        icon={Printer}
        disabled={pinned !== null}
        onSelect={() => router.push(href('/driver-sheets', { plan: planId, period }))}
      >
        Driver sheets
      </MenuItem>
      <MenuSeparator />
      {Object.entries(formats).map(([extension, label]) => (
        <MenuItem key={extension} icon={Download} onSelect={() => download(extension)}>
          {label}
        </MenuItem>
      ))}
    </Menu>
  );
}
