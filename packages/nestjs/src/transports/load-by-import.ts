/**
 * Gives the package of a kind of context, or the error of loading it. Bundlers must see each name, and the
 * `try`, to let it be missing. The CommonJS build has `load-by-require.ts` instead.
 */
export async function load(kind: 'rpc' | 'ws'): Promise<unknown> {
  try {
    if (kind === 'rpc') return await import('@nestjs/microservices');
    return await import('@nestjs/websockets');
  } catch (error) {
    return error;
  }
}
