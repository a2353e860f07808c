import type { CompilerAnswer, CompilerRequest } from './contract.ts';
import { calls } from './language-service.ts';

function answer({ name, parameters }: CompilerRequest): CompilerAnswer {
  try {
    return { result: (calls[name] as (...given: unknown[]) => unknown)(...parameters) };
  } catch (error) {
    return { failure: String(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<CompilerRequest>) => postMessage(answer(data)));
