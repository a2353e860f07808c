import type { ValidationPipe } from '@nestjs/common';
import type { Entries, Entry } from '../workloads.ts';
import { otherClasses, Purchase, Search, SignUp } from './classes.ts';

export const PIPE_OPTIONS = { transform: true, whitelist: true };

/** With one class alone, V8 would specialise shared code as it cannot in an application. */
const OTHERS_IN_USE = 10;

export async function declareOthers(pipe: ValidationPipe, count: number): Promise<void> {
  const inUse = otherClasses(count).slice(0, OTHERS_IN_USE);
  for (let round = 0; round < 200; round++)
    for (const [metatype, input] of inUse) await pipe.transform(input, { type: 'body', metatype });
}

export async function entriesWith(Pipe: typeof ValidationPipe, others = 300): Promise<Entries> {
  const pipe = new Pipe(PIPE_OPTIONS);
  await declareOthers(pipe, others);
  const accepting = (metatype: new () => object) => (): Entry => {
    const metadata = { type: 'body', metatype } as const;
    return { run: (input) => pipe.transform(input, metadata) };
  };
  const refusing = (metatype: new () => object) => (): Entry => {
    const { run } = accepting(metatype)();
    return {
      run: (input) => (run(input) as Promise<unknown>).catch((error) => error.getResponse()),
    };
  };
  return {
    pipeQuery: accepting(Search),
    pipeSignUp: accepting(SignUp),
    pipeOrder: accepting(Purchase),
    pipeCrowded: accepting(Purchase),
    pipeBadSignUp: refusing(SignUp),
    pipeBadOrder: refusing(Purchase),
  };
}
