import type { Job } from './contract.ts';
import { runJob } from './run-job.ts';
import { STARTED } from './signals.ts';

addEventListener('message', ({ data }: MessageEvent<Job>) => {
  postMessage(STARTED);
  void runJob(data).then((report) => postMessage(JSON.stringify(report)));
});
