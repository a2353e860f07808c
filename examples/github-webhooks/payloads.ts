import { createRequire } from 'node:module';
import { IssuesEvent, PullRequestEvent, PushEvent } from './models.ts';

const published: { name: string; examples: Record<string, object>[] }[] = createRequire(
  import.meta.url,
)('@octokit/webhooks-examples');

/** GitHub's published example payloads, with the class and the options for each event. */
export const EVENTS = [
  { name: 'issues', type: IssuesEvent, options: {} },
  { name: 'pull_request', type: PullRequestEvent, options: {} },
  { name: 'push', type: PushEvent, options: { source: 'push' } },
].map((event) => ({
  ...event,
  payloads: published.find(({ name }) => name === event.name)!.examples,
}));
