export const TUNING: Record<string, number> = {
  detour: 1.2,
  spread: 0.6,
  haul: 0.05,
  offRoute: 2.5,
  skip: 0,
  donorShare: 0.5,
  regret: 1,
  lookAhead: 1,
  warm: 1,
  reorder: 0.85,
  fade: 1,
};
