import { defineConfig } from 'vitest/config';
import project from '../../vitest.config.ts';
import { DRIVERS, DRIVER_NAMES } from './support/drivers.ts';

// pg takes what a URL leaves out from these, and no test may reach a server but its own.
for (const name of Object.keys(process.env)) if (name.startsWith('PG')) delete process.env[name];
// Far from UTC, so that a shifted date shows.
process.env.TZ = 'Pacific/Auckland';

export default defineConfig({
  plugins: [
    {
      name: 'resolve-drivers',
      enforce: 'pre',
      resolveId(name) {
        return DRIVER_NAMES.includes(name) ? this.resolve(name, `${DRIVERS}/package.json`) : null;
      },
    },
  ],
  resolve: { alias: project.resolve!.alias! },
  test: {
    root: import.meta.dirname,
    include: ['*.test.ts'],
    globalSetup: 'support/global-setup.ts',
    isolate: false,
    fileParallelism: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
