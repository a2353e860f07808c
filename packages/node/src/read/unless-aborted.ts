import type { ReadOptions } from './options.ts';

/** Waits for a promise that may never settle. */
export function unlessAborted<T>(promise: Promise<T>, signal: ReadOptions['signal']): Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    void promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    signal.throwIfAborted();
    signal.addEventListener('abort', abort);
  });
}
