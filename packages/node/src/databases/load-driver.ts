/** Imports an optional peer. The name is a variable, so that no bundler or compiler looks for it. */
export async function loadDriver<Driver>(name: string, toInstall = name): Promise<Driver> {
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ name)) as Driver;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const isMissing = code?.endsWith('MODULE_NOT_FOUND') && message.includes(`'${name}'`);
    const state = isMissing ? 'is not installed' : `does not load (${message.split('\n')[0]})`;
    throw new Error(`the driver ${name} ${state}. Run: npm install ${toInstall}`, { cause: error });
  }
}
