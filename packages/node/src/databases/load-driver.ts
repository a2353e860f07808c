import { createRequire } from 'node:module';

/** Imports a CommonJS package. Jest runs code in a context that has no `import()`, but has `require`. */
async function load(name: string): Promise<unknown> {
  try {
    return await import(/* @vite-ignore */ /* webpackIgnore: true */ name);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('ERR_VM_DYNAMIC_IMPORT') || typeof __filename !== 'string') throw error;
    const exported = createRequire(__filename)(name) as object;
    return { ...exported, default: exported };
  }
}

/** Loads an optional peer. The name is a variable, so that no bundler or compiler looks for it. */
export async function loadDriver<Driver>(name: string, toInstall = name): Promise<Driver> {
  try {
    return (await load(name)) as Driver;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const isMissing = code?.endsWith('MODULE_NOT_FOUND') && message.includes(`'${name}'`);
    const state = isMissing ? 'is not installed' : `does not load (${message.split('\n')[0]})`;
    throw new Error(`the driver ${name} ${state}. Run: npm install ${toInstall}`, { cause: error });
  }
}
