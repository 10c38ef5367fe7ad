export const DEMAND_CLASSES = ['smooth', 'erratic', 'intermittent', 'lumpy'] as const;
export type DemandClass = (typeof DEMAND_CLASSES)[number];

/** The cut-offs of Syntetos, Boylan and Croston (2005). */
export const CLASS_CUTOFFS = { adi: 1.32, cv2: 0.49 } as const;

/** Demand in each period, oldest first. Null is unknown. */
export type DemandHistory = readonly (number | null)[];

export interface Classification {
  /** Null with no demand. */
  class: DemandClass | null;
  /** The average demand interval: known periods for each period with demand. Null with no demand. */
  adi: number | null;
  /** The sample variance of the non-zero sizes over their squared mean. Null with fewer than two. */
  cv2: number | null;
}

export function classify(history: DemandHistory): Classification {
  let periods = 0;
  let demands = 0;
  let mean = 0;
  let squares = 0;
  for (const value of history) {
    if (value === null) continue;
    periods++;
    if (value <= 0) continue;
    const step = value - mean;
    mean += step / ++demands;
    squares += step * (value - mean);
  }
  if (demands === 0) return { class: null, adi: null, cv2: null };

  const adi = periods / demands;
  const cv2 = demands > 1 ? squares / (demands - 1) / mean ** 2 : null;
  const uneven = cv2 !== null && cv2 >= CLASS_CUTOFFS.cv2;
  if (adi < CLASS_CUTOFFS.adi) return { class: uneven ? 'erratic' : 'smooth', adi, cv2 };
  return { class: uneven ? 'lumpy' : 'intermittent', adi, cv2 };
}
