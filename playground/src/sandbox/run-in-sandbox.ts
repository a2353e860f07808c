import { counted } from '@mapwright/core/mistakes';
import { map } from 'mapwright';
import type { Embedded } from '../embedded.ts';
import { MAX_REPORT_LENGTH, RUN_SECONDS } from '../limits.ts';
import { type Job, Report } from './contract.ts';
import { STARTED, TOO_LARGE } from './signals.ts';

const START_SECONDS = 30;

function readReport(text: string): Report {
  if (text === TOO_LARGE)
    throw new Error(
      `The results have more than ${counted(MAX_REPORT_LENGTH)} characters, which is too much to show.`,
    );
  try {
    return map(JSON.parse(text), Report);
  } catch (cause) {
    throw new Error('The model sent a message of its own in place of the results.', { cause });
  }
}

/** Each run gets a new frame, with an opaque origin and no network. Removing it ends its worker. */
export async function runInSandbox(
  embedded: Embedded,
  job: Job,
  signal: AbortSignal,
): Promise<Report> {
  signal.throwIfAborted();
  const frame = document.createElement('iframe');
  frame.sandbox.add('allow-scripts');
  frame.hidden = true;
  frame.srcdoc = embedded.frame;
  const { port1: answers, port2: given } = new MessageChannel();
  frame.addEventListener('load', () =>
    frame.contentWindow?.postMessage([embedded.runner, job], '*', [given]),
  );

  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const text = await new Promise<string>((resolve, reject) => {
      const failAfter = (seconds: number, message: string): void => {
        clearTimeout(timer);
        timer = setTimeout(() => reject(new Error(message)), seconds * 1000);
      };
      const stopped = `Stopped after ${RUN_SECONDS} seconds. Look for an endless loop, or a promise that never settles.`;
      failAfter(START_SECONDS, 'The sandbox did not start in this browser.');
      signal.addEventListener('abort', () => reject(signal.reason));
      answers.addEventListener('message', ({ data }: MessageEvent<string>) =>
        data === STARTED ? failAfter(RUN_SECONDS, stopped) : resolve(data),
      );
      answers.start();
      document.body.append(frame);
    });
    return readReport(text);
  } finally {
    clearTimeout(timer);
    answers.close();
    frame.remove();
  }
}
