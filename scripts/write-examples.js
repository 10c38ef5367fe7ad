// Writes the demo network to examples/. Run it with `npm run examples` after changing the generator.
import { writeFileSync } from 'node:fs';
import { exampleFiles } from '../packages/planner/dist/demo/example-files.js';

for (const [name, text] of Object.entries(exampleFiles())) {
  writeFileSync(new URL(`../examples/${name}`, import.meta.url), text);
}
