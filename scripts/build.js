// tsdown's command warns about Node 20 on every run, though this version supports it.
import { build } from 'tsdown';
import { dropInsInCommonJs } from './drop-ins-in-commonjs.js';

const entry = {
  index: 'src/index.ts',
  validators: 'packages/validators/src/index.ts',
  lookups: 'packages/lookups/src/index.ts',
  specs: 'packages/specs/src/index.ts',
  infer: 'packages/infer/src/index.ts',
  documents: 'packages/documents/src/index.ts',
  node: 'packages/node/src/index.ts',
  'class-transformer': 'packages/compat/src/class-transformer/index.ts',
  'class-validator': 'packages/compat/src/class-validator/index.ts',
  'auto-mapping': 'packages/compat/src/auto-mapping/index.ts',
  'mapper-factory': 'packages/compat/src/mapper-factory/index.ts',
  nestjs: 'packages/nestjs/src/index.ts',
  swagger: 'packages/swagger/src/index.ts',
};
const esmOnly = {
  cli: 'packages/cli/src/main.ts',
  'class-transformer.bundler': 'packages/compat/src/class-transformer/for-bundlers.ts',
  'class-validator.bundler': 'packages/compat/src/class-validator/for-bundlers.ts',
};
const commonJsOnly = { register: 'packages/compat/src/register.ts' };

await build({
  config: false,
  entry,
  copy: [
    'packages/specs/mapping-spec.schema.json',
    { from: 'node_modules/reflect-metadata/LICENSE', to: 'dist/licences/reflect-metadata' },
  ],
  format: {
    esm: { entry: { ...entry, ...esmOnly } },
    cjs: { entry: { ...entry, ...commonJsOnly }, plugins: [dropInsInCommonJs] },
  },
  platform: 'neutral',
  target: 'es2022',
  tsconfig: 'tsconfig.source.json',
  dts: true,
  hash: false,
  logLevel: 'warn',
  // Files that only pass names on would leave bare imports, of which users' bundlers warn.
  treeshake: {
    moduleSideEffects: [{ test: /\/src\/(seams\/\w+|internal)\.ts$/, sideEffects: false }],
  },
  // Little of each is used, and not all load in both module formats. THIRD-PARTY-NOTICES.md has their licences.
  deps: {
    neverBundle: [/^node:/, /^#class-/],
    onlyBundle: [
      'change-case',
      'fastest-levenshtein',
      'jsonc-parser',
      'lodash-es',
      'reflect-metadata',
    ],
  },
  inputOptions: { checks: { pluginTimings: false }, resolve: { mainFields: ['module', 'main'] } },
  // Beside the entries, a shared chunk could take the name index.d.ts.
  outputOptions: (options, format) => ({
    ...options,
    exports: 'named',
    chunkFileNames: `shared/[name].${format === 'cjs' ? 'cjs' : 'js'}`,
    // Its modules run code as they load, which users' bundlers can drop only with a whole file.
    codeSplitting: { groups: [{ name: 'lodash', test: /lodash-es\/.*\.js$/ }] },
  }),
});
