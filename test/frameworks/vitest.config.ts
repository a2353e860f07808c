import { defineConfig } from 'vitest/config';
import { compileTestsWith } from '../../vitest.config.ts';
import databases from '../databases/vitest.config.ts';
import { LIBRARIES, LIBRARY_NAMES } from './support/libraries.ts';

export default defineConfig({
  plugins: [
    // The ORMs' own decorators are experimental ones.
    compileTestsWith({ experimentalDecorators: true }),
    {
      name: 'resolve-libraries',
      enforce: 'pre',
      resolveId(name) {
        return LIBRARY_NAMES.includes(name)
          ? this.resolve(name, `${LIBRARIES}/package.json`)
          : null;
      },
    },
  ],
  resolve: databases.resolve!,
  test: {
    ...databases.test,
    root: import.meta.dirname,
    globalSetup: ['support/global-setup.ts', '../databases/support/global-setup.ts'],
  },
});
