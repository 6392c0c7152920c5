import { defineConfig } from '@playwright/test';

// Node 20 keeps WebSocket behind a flag. The processes that run the tests inherit it.
if (!('WebSocket' in globalThis))
  process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --experimental-websocket`;

/** Checks that need other programs, and too much time for `npm test`. */
export default defineConfig({
  testMatch: '*.smoke.ts',
  outputDir: '../../test-results/smoke-run',
  workers: 1,
  reporter: 'list',
  timeout: 600_000,
});
