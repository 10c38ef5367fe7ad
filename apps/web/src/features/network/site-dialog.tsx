'use client';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { NetworkSiteFragment, SiteKind, SiteSurroundingsQuery, StockPointInput } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { useNetwork, useWorkspace } from '@/shell/workspace.ts';
import { Button } from '@/ui/button.tsx';
import { Dialog } from '@/ui/dialog.tsx';
import { asOptions, NumberField, SelectField, TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { Loaded, Notice } from '@/ui/states.tsx';
import { toast } from '@/ui/toast.tsx';
import { useForm } from '@/ui/use-form.ts';
import { type Calendar, withinCycle } from './calendar.ts';
import { CalendarFields } from './calendar-fields.tsx';
import { useSiteChanges } from './use-site-changes.ts';

const surroundingsQuery = graphql(`
  query SiteSurroundings($networkId: ID!) {
    network(id: $networkId) {
      id
      warehouses {
        id
        name
        x
      }
      sites(first: 1) {
        nodes {
          id
          x
        }
      }
    }
  }
`);

const amounts = [
  'capacity',
  'stock',
  'minStock',
  'packSize',
  'minDrop',
  'holdingCost',
  'shortageCost',
  'inflow',
  'statedRate',
] as const;

interface SiteDialogProps {
  /** Without one, the dialog adds a site. */
  site?: NetworkSiteFragment;
  onClose: () => void;
}

export function SiteDialog({ site, onClose }: SiteDialogProps): ReactNode {
  const query = useQuery(surroundingsQuery, { variables: { networkId: useNetwork().id } });
  return (
    <Dialog wide title={site ? `Edit ${site.name}` : 'Add a site'} onClose={onClose}>
      <Loaded query={query} rows={8}>
        {({ network }) => network && <SiteForm site={site} network={network} onClose={onClose} />}
      </Loaded>
    </Dialog>
  );
}

function SiteForm({
  site,
  network: { id: networkId, warehouses, sites },
  onClose,
}: SiteDialogProps & { network: NonNullable<SiteSurroundingsQuery['network']> }): ReactNode {
  const { currencySymbol, quantityUnit, periodUnit } = useFormat();
  const { product } = useWorkspace();
  const changes = useSiteChanges();
  const planar = [site, ...warehouses, ...sites.nodes].some((each) => each?.x != null);
  const stockPoint: StockPointInput = Object.fromEntries(amounts.map((key) => [key, site?.stockPoint?.[key]]));

  const form = useForm({
    draftKey: `site-${site?.id ?? networkId}-${product?.id}`,
    initial: {
      version: site?.version ?? 0,
      kind: site?.kind ?? ((warehouses.length > 0 ? 'CUSTOMER' : 'WAREHOUSE') as SiteKind),
      externalId: site?.externalId ?? '',
      name: site?.name ?? '',
      lat: site?.lat,
      lon: site?.lon,
      x: site?.x,
      y: site?.y,
      serviceMinutes: site?.serviceMinutes,
      warehouseId: site?.assignedWarehouseId ?? '',
      stockPoint,
      calendar: {
        openPeriods: site?.openPeriods ?? null,
        openFrom: site?.openFrom ?? null,
        openCycle: site?.openCycle ?? null,
      } as Calendar,
    },
    submit({ version, kind, name, warehouseId, calendar, ...rest }) {
      const fields = {
        ...rest,
        ...withinCycle(calendar),
        name: name.trim() || rest.externalId,
        warehouseId: warehouseId || null,
      };
      return site ? changes.update({ ...site, version }, fields) : changes.create(kind, { ...fields, networkId });
    },
    onDone() {
      toast.success(site ? 'Site saved' : 'Site added');
      onClose();
    },
  });
  const quantity = { min: 0, unit: quantityUnit };
  const rate = { min: 0, unit: `${quantityUnit} / ${periodUnit}` };

  function cancel(): void {
    form.reset();
    onClose();
  }

  return (
    <Form
      form={form}
      submit={site ? 'Save' : 'Add site'}
      onCancel={cancel}
      className="grid grid-cols-2 gap-4 sm:grid-cols-3"
    >
      {site && !form.busy && site.version !== form.values.version && (
        <div className="col-span-full">
          <Notice
            tone="warn"
            title="Someone changed this site while you were editing"
            action={
              <>
                <Button onClick={form.reset}>Load theirs</Button>
                <Button onClick={() => form.set({ version: site.version })}>Keep mine</Button>
              </>
            }
          />
        </div>
      )}
      <TextField label="Id" autoFocus hint="As in your files." required {...form.field('externalId')} />
      <TextField label="Name" {...form.field('name')} />
      <SelectField
        label="Kind"
        disabled={Boolean(site)}
        options={[
          { value: 'CUSTOMER', label: 'Customer' },
          { value: 'WAREHOUSE', label: 'Warehouse' },
        ]}
        {...form.field('kind')}
      />
      {planar ? (
        <NumberField label="X" {...form.field('x')} />
      ) : (
        <NumberField label="Latitude" unit="° north" {...form.field('lat')} />
      )}
      {planar ? (
        <NumberField label="Y" {...form.field('y')} />
      ) : (
        <NumberField label="Longitude" unit="° east" {...form.field('lon')} />
      )}
      {form.values.kind === 'WAREHOUSE' ? (
        <>
          <NumberField label="Stock" placeholder="Unlimited" {...quantity} {...form.field('stockPoint.stock')} />
          <NumberField label="Inflow" hint="What suppliers bring." {...rate} {...form.field('stockPoint.inflow')} />
        </>
      ) : (
        <>
          <SelectField
            label="Served from"
            options={[{ value: '', label: 'The nearest warehouse' }, ...asOptions(warehouses)]}
            {...form.field('warehouseId')}
          />
          <NumberField label="Capacity" required {...quantity} {...form.field('stockPoint.capacity')} />
          <NumberField label="Stock" placeholder="Empty" {...quantity} {...form.field('stockPoint.stock')} />
          <NumberField label="Minimum stock" placeholder="None" {...quantity} {...form.field('stockPoint.minStock')} />
          <NumberField
            label="Pack size"
            placeholder="Any"
            hint="Deliveries are whole packs."
            {...quantity}
            {...form.field('stockPoint.packSize')}
          />
          <NumberField
            label="Smallest delivery"
            placeholder="Any"
            {...quantity}
            {...form.field('stockPoint.minDrop')}
          />
          <NumberField label="Time at a stop" min={0} unit="min" {...form.field('serviceMinutes')} />
          <NumberField
            label="Expected demand"
            hint="Used while it has no history."
            {...rate}
            {...form.field('stockPoint.statedRate')}
          />
          <NumberField
            label="Lost sale"
            min={0}
            unit={`${currencySymbol} / unit`}
            hint="Empty: as in the scenario."
            {...form.field('stockPoint.shortageCost')}
          />
        </>
      )}
      <NumberField
        label="Holding cost"
        min={0}
        unit={`${currencySymbol} / unit / ${periodUnit}`}
        hint="Empty: as in the scenario."
        {...form.field('stockPoint.holdingCost')}
      />
      {form.values.kind === 'CUSTOMER' && <CalendarFields {...form.field('calendar')} />}
    </Form>
  );
}
