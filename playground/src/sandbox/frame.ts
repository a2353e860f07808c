// The script of the sandbox's document. The model runs in a worker, which has no DOM, cannot
// navigate, and can be ended in the middle of a loop.
import { MAX_REPORT_LENGTH } from '../limits.ts';
import type { Job } from './contract.ts';
import { TOO_LARGE } from './signals.ts';

addEventListener('message', ({ source, data, ports }: MessageEvent<[runner: string, job: Job]>) => {
  if (source !== parent) return;
  const [runner, job] = data;
  const worker = new Worker(URL.createObjectURL(new Blob([runner], { type: 'text/javascript' })));
  let count = 0;
  worker.addEventListener('message', (message: MessageEvent<unknown>) => {
    // Two messages of bounded size, so that the model cannot flood the page.
    if (++count === 2) worker.terminate();
    const text = typeof message.data === 'string' ? message.data : '';
    ports[0]!.postMessage(text.length > MAX_REPORT_LENGTH ? TOO_LARGE : text, []);
  });
  worker.postMessage(job, []);
});
