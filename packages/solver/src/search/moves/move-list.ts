import type { Instance } from '../instance/instance.ts';
import { changeVehicle } from './change-vehicle.ts';
import { crossRoutes } from './cross-routes.ts';
import { flipVisits } from './flip-visits.ts';
import type { Move } from './move.ts';
import { reroute } from './reroute.ts';
import { reschedule } from './reschedule.ts';
import { retime } from './retime.ts';
import { reverseRoute } from './reverse-route.ts';
import { shiftVisits } from './shift-visits.ts';

const MOVES = [reschedule, reroute, retime, crossRoutes, flipVisits, shiftVisits, changeVehicle, reverseRoute];

/** Each move as many times as its weight, so that a uniform draw follows the weights. */
export function moveList(instance: Instance): Move[] {
  return MOVES.flatMap((move) => Array.from({ length: move.weight(instance) }, () => move));
}
