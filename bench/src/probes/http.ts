import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { median } from '../median.ts';
import { leaveTheCore } from '../one-core.ts';
import { httpRequest, openConnections, requestsPerSecond } from '../requests/client.ts';
import { purchases, searches, signUps } from '../requests/inputs.ts';
import { type Reading, report } from './probe.ts';

const isTimed = !process.argv.includes('--check');
const [WARM_UP_TURNS, TIMED_TURNS, TURN_MILLISECONDS] = isTimed ? [15, 30, 200] : [0, 1, 0];

const ROUTES = {
  query: searches().map((query) => httpRequest(`/search?${new URLSearchParams(query).toString()}`)),
  'sign-up': signUps().map((body) => httpRequest('/sign-up', body)),
  order: purchases().map((body) => httpRequest('/order', body)),
};

const servers = ['nest', 'mapwright', 'none'].map((pipe) =>
  fork(join(import.meta.dirname, '../requests/server.js'), [pipe]),
);
const readings: Reading[] = [];
try {
  const clients = await Promise.all(
    servers.map(async (server) => openConnections((await once(server, 'message'))[0])),
  );
  leaveTheCore();
  for (const [route, requests] of Object.entries(ROUTES)) {
    const turns: number[][] = [];
    while (turns.length < WARM_UP_TURNS + TIMED_TURNS) {
      const rates: number[] = [];
      for (const sockets of clients)
        rates.push(await requestsPerSecond(sockets, requests, TURN_MILLISECONDS));
      turns.push(rates);
    }
    const timed = turns.slice(WARM_UP_TURNS);
    const rate = (at: number) =>
      (Math.round(median(timed.map((rates) => rates[at]!)) / 10) * 10).toLocaleString('en');
    const oursAgainst = (at: number) => median(timed.map((rates) => rates[1]! / rates[at]!));
    readings.push({
      title: `Requests per second over HTTP: ${route}`,
      value: `${oursAgainst(0).toFixed(2)}x of Nest's pipe, ${(oursAgainst(2) * 100).toFixed(0)}% of none (Nest's ${rate(0)}, ours ${rate(1)}, none ${rate(2)})`,
      target: 'at least 90% of none',
      gain: oursAgainst(0),
      isMet: oursAgainst(2) >= 0.9,
    });
  }
  for (const socket of clients.flat()) socket.destroy();
} finally {
  for (const server of servers) server.kill();
}
report(...readings);
