/** The share of iterations that should end with the rule kept. */
const KEPT_SHARE = 0.35;
const GAIN = 0.08;
const STEEPEST = 1.4;

/** Steers the penalty for one rule, so that the search stays near the border between keeping and breaking it. */
export class Thermostat {
  private observed = 0;
  private kept = 0;
  private brokenSpells = 0;

  observe(kept: boolean): void {
    this.observed++;
    if (kept) this.kept++;
  }

  /** What to multiply the penalty by, given what was observed since the last call. It climbs ever faster if need be. */
  factor(): number {
    const share = this.kept / this.observed;
    this.brokenSpells = this.kept === 0 ? this.brokenSpells + 1 : 0;
    this.observed = this.kept = 0;
    return Math.min(STEEPEST, 1 + GAIN * (KEPT_SHARE - share) + 0.001 * this.brokenSpells);
  }
}
