import type { ModuleName } from './module-name.ts';

/** `load-by-import.ts` for CommonJS, where nothing need wait and Jest has no `import()`. */
export function load(name: ModuleName): unknown {
  try {
    switch (name) {
      case 'class-validator':
        return require('class-validator');
      case 'class-transformer':
        return require('class-transformer');
      case 'class-transformer/cjs/storage.js':
        return require('class-transformer/cjs/storage.js');
      case 'class-transformer/esm5/storage.js':
        return require('class-transformer/esm5/storage.js');
      case 'class-transformer/esm2015/storage.js':
        return require('class-transformer/esm2015/storage.js');
    }
  } catch (cause) {
    return new Error(`Cannot load ${name}.`, { cause });
  }
}
