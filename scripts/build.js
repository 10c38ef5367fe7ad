import { setUp } from './workspace.js';

setUp(...process.argv.slice(2));
