/** What each package may import beside itself. */
const MAY_IMPORT = {
  core: [],
  decorators: ['core'],
  validators: ['core', 'decorators'],
  lookups: ['core'],
  specs: ['core', 'validators', 'lookups'],
  csv: ['core'],
  infer: ['core', 'specs', 'csv'],
  documents: ['core', 'specs'],
  node: ['core', 'specs', 'csv'],
  cli: ['core', 'validators', 'specs', 'csv', 'infer', 'documents', 'node'],
  compat: ['core', 'decorators'],
  nestjs: ['core', 'compat'],
  swagger: ['core', 'nestjs'],
};

/** The folders of the core, from the bottom. Each imports only those in the rows before its own. */
const CORE_LAYERS = [
  ['shared-state.ts'],
  ['values'],
  ['paths'],
  ['issues'],
  ['contracts'],
  ['model'],
  ['runtime'],
  ['types'],
  ['access', 'copy'],
  ['describe'],
  ['plan'],
  ['engines'],
  ['schema', 'patch', 'relations', 'mappings', 'alternatives'],
  ['derived'],
  ['api'],
  ['inspect', 'profiles'],
  ['seams', 'index.ts'],
];

const CORE = '^packages/core/src/';
const inCore = (folders) => `${CORE}(${folders.join('|')})(/|$)`;

const coreRules = CORE_LAYERS.flatMap((row, at) =>
  row.map((folder) => ({
    name: `core-${folder}-imports`,
    severity: 'error',
    from: { path: inCore([folder]) },
    to: { path: CORE, pathNot: inCore([folder, ...CORE_LAYERS.slice(0, at).flat()]) },
  })),
);

const layerRules = Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
  name: `${name}-imports`,
  severity: 'error',
  from: { path: `^packages/${name}/` },
  to: { path: '^(packages|src)/', pathNot: `^packages/(${[name, ...allowed].join('|')})/` },
}));

module.exports = {
  forbidden: [
    ...layerRules,
    ...coreRules,
    {
      name: 'unlisted-core-folder',
      severity: 'error',
      from: {},
      to: { path: CORE, pathNot: inCore(CORE_LAYERS.flat()) },
    },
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
        pathNot: ['^packages/$1/', String.raw`/src/(index|internal|seams/\w+)\.ts$`],
      },
    },
    {
      name: 'runs-outside-node',
      severity: 'error',
      from: { pathNot: '^packages/(node|cli|nestjs)/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'no-cycle-at-run-time',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    {
      name: 'tests-live-in-test',
      severity: 'error',
      from: { path: String.raw`\.test\.ts$` },
      to: {},
    },
    {
      name: 'resolvable',
      severity: 'error',
      from: {},
      // These are optional peers, which only the tests install.
      to: { couldNotResolve: true, pathNot: '^@nestjs/(microservices|websockets)$' },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
