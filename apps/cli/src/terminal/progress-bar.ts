export interface ProgressBar {
  /** `fraction` runs from 0 to 1. Cheap enough to call on every report. */
  update(fraction: number, detail?: string): void;
  /** Wipes the bar, leaving the line free for the result. */
  done(): void;
}

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

const barWidth = 24;
const redrawMs = 80;
const clearToEnd = '\u001b[K';

/** Draws on standard error when that is a terminal, and is silent in pipes and logs. */
export function progressBar(label: string, terminal: Terminal = process.stderr): ProgressBar {
  let drawnAt = -Infinity;
  return {
    update(fraction, detail = '') {
      if (!terminal.isTTY || performance.now() - drawnAt < redrawMs) return;
      drawnAt = performance.now();
      const share = Math.min(1, Math.max(0, fraction || 0));
      const bar = '█'.repeat(Math.round(share * barWidth)).padEnd(barWidth, '░');
      const line = `${label} ${bar} ${String(Math.floor(share * 100)).padStart(3)}%  ${detail}`;
      terminal.write(`\r${line.slice(0, (terminal.columns || 80) - 1)}${clearToEnd}`);
    },
    done() {
      if (drawnAt > -Infinity) terminal.write(`\r${clearToEnd}`);
    },
  };
}
