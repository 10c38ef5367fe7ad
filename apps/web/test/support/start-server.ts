import type { TestProject } from 'vitest/node';
import { findChromium } from './chromium.ts';
import { serve } from './serve.ts';

declare module 'vitest' {
  interface ProvidedContext {
    serverUrl: string;
  }
}

/** Global set-up: one server for the whole run. Without Chromium the tests skip, and none is started. */
export default async function setup(project: TestProject) {
  const server = findChromium() ? await serve() : undefined;
  project.provide('serverUrl', server?.url ?? '');
  return server?.stop;
}
