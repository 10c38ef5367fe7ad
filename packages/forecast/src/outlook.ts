import type { Shape } from './distribution/shape.ts';
import type { Note } from './note.ts';

/** What a method expects of one series, before the planner's own adjustments. */
export interface Outlook {
  periods: Shape[];
  usual: Shape;
  notes: Note[];
}
