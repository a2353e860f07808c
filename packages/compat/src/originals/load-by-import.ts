import type { ModuleName } from './module-name.ts';

/**
 * Gives the module, or the error of loading it. Bundlers must see each name, to give the copy that the
 * application uses, and the `try`, to let it be missing. The CommonJS build has `load-by-require.ts` instead.
 */
export async function load(name: ModuleName): Promise<unknown> {
  try {
    switch (name) {
      case 'class-validator':
        return await import('class-validator');
      case 'class-transformer':
        return await import('class-transformer');
      case 'class-transformer/cjs/storage.js':
        return await import('class-transformer/cjs/storage.js');
      case 'class-transformer/esm5/storage.js':
        return await import('class-transformer/esm5/storage.js');
      case 'class-transformer/esm2015/storage.js':
        return await import('class-transformer/esm2015/storage.js');
    }
  } catch (cause) {
    return new Error(`Cannot load ${name}.`, { cause });
  }
}
