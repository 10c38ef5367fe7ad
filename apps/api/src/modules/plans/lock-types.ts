import type { Lock } from '@tideover/solver';
import { builder } from '../../platform/graphql/builder.ts';

const LockKindType = builder.enumType('PlanLockKind', {
  description: 'What a lock holds.',
  values: {
    REQUIRE_VISIT: { value: 'require-visit', description: 'The site gets a delivery in the period.' },
    FORBID_VISIT: { value: 'forbid-visit', description: 'The site gets no delivery in the period.' },
    FIX_QUANTITY: { value: 'fix-quantity', description: 'The site gets exactly `quantity` in the period.' },
    FREEZE_ROUTE: {
      value: 'freeze-route',
      description: 'A route keeps its vehicle type, stops, order and quantities.',
    },
  } as const,
});

const ABOUT = {
  kind: 'What it holds.',
  period: 'The period, counted from 1.',
  site: 'The external id of the site, for all but `FREEZE_ROUTE`.',
  quantity: 'For `FIX_QUANTITY`.',
  vehicleType: 'For `FREEZE_ROUTE`: indexes the settings’ `vehicles`, from 0.',
  stops: 'For `FREEZE_ROUTE`: in driving order.',
};

const LockedStopType = builder.objectRef<{ site: string; quantity: number }>('LockedStop').implement({
  description: 'A delivery on a frozen route.',
  fields: (t) => ({
    site: t.exposeString('site', { description: 'The external id of the site.' }),
    quantity: t.exposeFloat('quantity', { description: 'How much it gets.' }),
  }),
});

export const LockType = builder.objectRef<Lock>('PlanLock').implement({
  description: 'A decision that solving again must keep. A plan that goes against one breaks a rule.',
  fields: (t) => ({
    kind: t.expose('kind', { type: LockKindType, description: ABOUT.kind }),
    period: t.exposeInt('period', { description: ABOUT.period }),
    site: t.string({ nullable: true, description: ABOUT.site, resolve: (lock) => ('site' in lock ? lock.site : null) }),
    quantity: t.float({
      nullable: true,
      description: ABOUT.quantity,
      resolve: (lock) => ('quantity' in lock ? lock.quantity : null),
    }),
    vehicleType: t.int({
      nullable: true,
      description: ABOUT.vehicleType,
      resolve: (lock) => ('vehicleType' in lock ? lock.vehicleType : null),
    }),
    stops: t.field({
      type: [LockedStopType],
      nullable: true,
      description: ABOUT.stops,
      resolve: (lock) => ('stops' in lock ? lock.stops : null),
    }),
  }),
});

export const StopInput = builder.inputType('StopInput', {
  description: 'A delivery to one site.',
  fields: (t) => ({
    site: t.string({ required: true, description: 'The external id of the site.' }),
    quantity: t.float({ required: true, description: 'How much it gets.' }),
    fillTo: t.float({ description: 'After the first period: fill to this level, and expect that to take `quantity`.' }),
  }),
});

export const LockInput = builder.inputType('PlanLockInput', {
  description: 'A decision that solving again must keep.',
  fields: (t) => ({
    kind: t.field({ type: LockKindType, required: true, description: ABOUT.kind }),
    period: t.int({ required: true, description: ABOUT.period }),
    site: t.string({ description: ABOUT.site }),
    quantity: t.float({ description: ABOUT.quantity }),
    vehicleType: t.int({ description: ABOUT.vehicleType }),
    stops: t.field({ type: [StopInput], description: ABOUT.stops }),
  }),
});
