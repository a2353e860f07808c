/** What each package may import beside itself. */
const MAY_IMPORT = {
  core: [],
  decorators: ['core'],
  validators: ['core', 'decorators'],
  lookups: ['core'],
  specs: ['core', 'validators', 'lookups'],
  infer: ['core', 'specs'],
  documents: ['core', 'specs'],
  node: ['core', 'specs', 'infer'],
  cli: ['core', 'specs', 'infer', 'documents', 'node'],
  compat: ['core'],
};

const TESTS = String.raw`\.test\.ts$`;

const layerRules = Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
  name: `${name}-imports`,
  severity: 'error',
  from: { path: `^packages/${name}/`, pathNot: TESTS },
  to: { path: '^(packages|src)/', pathNot: `^packages/(${[name, ...allowed].join('|')})/` },
}));

module.exports = {
  forbidden: [
    ...layerRules,
    {
      name: 'unlisted-package',
      severity: 'error',
      from: { path: '^packages/', pathNot: `^packages/(${Object.keys(MAY_IMPORT).join('|')})/` },
      to: {},
    },
    {
      name: 'main-entry-loads-no-other-package',
      severity: 'error',
      from: { path: '^src/' },
      to: { pathNot: '^packages/(core|decorators)/' },
    },
    {
      name: 'only-through-entry-points',
      severity: 'error',
      from: { path: '^packages/([^/]+)/' },
      to: {
        path: '^packages/',
        pathNot: ['^packages/$1/', String.raw`/src/(index|internal)\.ts$`],
      },
    },
    {
      name: 'runs-outside-node',
      severity: 'error',
      from: { pathNot: [TESTS, '^packages/(node|cli)/'] },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'no-cycle-at-run-time',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    { name: 'resolvable', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
