import type { Embedded } from '../embedded.ts';
import { COMPILE_SECONDS } from '../limits.ts';
import type { CompilerAnswer, CompilerCalls, CompilerRequest } from './contract.ts';

/** TypeScript in a worker. It reads the model and never runs it. */
export class Compiler {
  readonly #url: string;
  readonly #declarations: Embedded['declarations'];
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor({ compiler, declarations }: Embedded) {
    this.#url = URL.createObjectURL(new Blob([compiler], { type: 'text/javascript' }));
    this.#declarations = declarations;
  }

  /** Requests take turns. One that is no longer wanted when its turn comes is dropped. */
  ask<Name extends keyof CompilerCalls>(
    signal: AbortSignal,
    name: Name,
    ...parameters: Parameters<CompilerCalls[Name]>
  ): Promise<ReturnType<CompilerCalls[Name]>> {
    const result = this.#queue.then(async () => {
      signal.throwIfAborted();
      if (!this.#worker) {
        this.#worker = new Worker(this.#url);
        await this.#send(this.#worker, { name: 'load', parameters: [this.#declarations] });
      }
      return this.#send(this.#worker, { name, parameters });
    });
    this.#queue = result.catch(() => {});
    return result as Promise<ReturnType<CompilerCalls[Name]>>;
  }

  async #send(worker: Worker, request: CompilerRequest): Promise<unknown> {
    const listening = new AbortController();
    const { signal } = listening;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const answer = await new Promise<CompilerAnswer>((resolve) => {
      const failure = `it needed more than ${COMPILE_SECONDS} seconds`;
      timer = setTimeout(() => resolve({ failure }), COMPILE_SECONDS * 1000);
      worker.addEventListener('message', ({ data }) => resolve(data), { signal });
      worker.addEventListener('error', ({ message }) => resolve({ failure: message }), { signal });
      worker.postMessage(request, []);
    });
    clearTimeout(timer);
    listening.abort();
    if ('result' in answer) return answer.result;
    worker.terminate();
    this.#worker = undefined;
    throw new Error(`TypeScript could not read the model: ${answer.failure}.`);
  }
}
