import ts from 'typescript';
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from 'vitest/config';

const DECORATOR_MODES: Record<string, ts.CompilerOptions> = {
  standard: {},
  experimental: { experimentalDecorators: true },
  metadata: { experimentalDecorators: true, emitDecoratorMetadata: true },
};

/** Vite cannot lower standard decorators, and users compile with tsc anyway. */
export function compileTestsWith(options: ts.CompilerOptions): Plugin {
  const compilerOptions: ts.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    sourceMap: true,
    ...options,
  };
  return {
    name: 'compile-tests',
    enforce: 'pre',
    transform(source, fileName) {
      if (
        !/\/(test\/(behaviour|frameworks|nestjs)|examples)\/.*\.ts$/.test(fileName) ||
        fileName.includes('node_modules')
      )
        return null;
      const { outputText, sourceMapText } = ts.transpileModule(source, {
        fileName,
        compilerOptions,
      });
      return { code: outputText, map: sourceMapText ?? null };
    },
  };
}

/** The interpreter is not asked for here: it must be chosen because generating code is forbidden. */
const ENGINES: Record<string, string[]> = {
  codegen: [],
  interpreter: ['--disallow-code-generation-from-strings'],
};

const behaviourProjects = Object.entries(DECORATOR_MODES).flatMap(([mode, options]) =>
  Object.entries(ENGINES).map(([engine, execArgv]): TestProjectInlineConfiguration => ({
    extends: true,
    plugins: [compileTestsWith(options)],
    test: {
      name: `${mode}/${engine}`,
      include: ['test/behaviour/*.test.ts', `test/behaviour/only-${mode}/*.test.ts`],
      setupFiles: mode === 'metadata' ? ['test/behaviour/support/load-metadata.ts'] : [],
      env: { DECORATORS: mode, ENGINE: engine },
      execArgv,
    },
  })),
);

/** Gives the tests, the example and the adapter one major version of Nest, as an application has. */
function resolveNestFrom(folder: string): Plugin {
  return {
    name: 'resolve-nest',
    enforce: 'pre',
    resolveId(name) {
      return name.startsWith('@nestjs/') ? this.resolve(name, `${folder}/package.json`) : null;
    },
  };
}

const NEST_FOLDERS = ['test/nestjs', 'examples/nestjs-orders'];

function nestProject(
  major: string,
  test: TestProjectInlineConfiguration['test'],
): TestProjectInlineConfiguration {
  return {
    extends: true,
    plugins: [
      compileTestsWith(DECORATOR_MODES.metadata!),
      resolveNestFrom(`${import.meta.dirname}/test/nestjs/v${major}`),
    ],
    test,
  };
}

const nestProjects = ['11', '12'].flatMap((major) => [
  nestProject(major, {
    name: `nestjs/${major}`,
    include: [
      ...NEST_FOLDERS.map((folder) => `${folder}/*.test.ts`),
      `test/nestjs/v${major}/*.test.ts`,
    ],
    env: { NEST: major },
  }),
  nestProject(major, {
    name: `nestjs/${major}/fastify`,
    include: ['test/nestjs/{pipe,interceptor,faults-and-secrets,forms,recipes}.test.ts'],
    env: { NEST: major, PLATFORM: 'fastify' },
  }),
]);

/** Long searches, and checks that compile or start whole programs. `verify` leaves them to CI. */
const SLOW = [
  'test/class-transformer/differential.test.ts',
  'test/examples.test.ts',
  'test/generate/{against-ajv,round-trip}.test.ts',
  'test/properties/json-schema-agrees.test.ts',
  'test/specs/save.test.ts',
];

export default defineConfig({
  resolve: {
    alias: [
      { find: /^mapwright$/, replacement: `${import.meta.dirname}/src/index.ts` },
      {
        find: /^mapwright\/(class-transformer|class-validator|auto-mapping|mapper-factory)$/,
        replacement: `${import.meta.dirname}/packages/compat/src/$1/index.ts`,
      },
      { find: /^mapwright\/(.+)$/, replacement: `${import.meta.dirname}/packages/$1/src/index.ts` },
      {
        find: /^@mapwright\/(\w+)$/,
        replacement: `${import.meta.dirname}/packages/$1/src/index.ts`,
      },
    ],
  },
  test: {
    isolate: false,
    // The default leaves one core idle, which on a machine with two is half of it.
    maxWorkers: '100%',
    testTimeout: 60_000,
    projects: [
      ...behaviourProjects,
      ...nestProjects,
      { extends: true, plugins: [compileTestsWith({})], test: { name: 'slow', include: SLOW } },
      {
        extends: true,
        plugins: [compileTestsWith({})],
        test: {
          name: 'once',
          include: ['test/**/*.test.ts', 'examples/**/*.test.ts'],
          exclude: [
            ...SLOW,
            'test/behaviour/**',
            ...NEST_FOLDERS.map((folder) => `${folder}/**`),
            'test/databases/**',
            'test/frameworks/**',
            'test/package/**',
            'test/runtimes/**',
            '**/node_modules/**',
          ],
        },
      },
    ],
  },
});
