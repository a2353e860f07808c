import { once } from 'node:events';
import { connect, type Socket } from 'node:net';

const CONNECTIONS = 16;

export function httpRequest(path: string, body?: unknown): Buffer {
  const head = `${path} HTTP/1.1\r\nHost: localhost\r\n`;
  if (!body) return Buffer.from(`GET ${head}\r\n`);
  const json = JSON.stringify(body);
  return Buffer.from(
    `POST ${head}Content-Type: application/json\r\nContent-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`,
  );
}

export function openConnections(port: number): Promise<Socket[]> {
  return Promise.all(
    Array.from({ length: CONNECTIONS }, async () => {
      const socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1');
      await once(socket, 'connect');
      return socket;
    }),
  );
}

/** Bare sockets, since Node's own client is slower than the server. Each answer is a flat JSON object. */
export async function requestsPerSecond(
  sockets: Socket[],
  requests: Buffer[],
  milliseconds: number,
): Promise<number> {
  const start = performance.now();
  let sent = 0;
  const keepBusy = async (socket: Socket) => {
    do {
      socket.write(requests[sent++ % requests.length]!);
      let answer = '';
      while (!answer.endsWith('}')) answer += (await once(socket, 'data'))[0];
      if (!answer.startsWith('HTTP/1.1 20')) throw new Error(`The server has refused:\n${answer}`);
    } while (performance.now() - start < milliseconds);
  };
  await Promise.all(sockets.map(keepBusy));
  return (sent * 1000) / (performance.now() - start);
}
