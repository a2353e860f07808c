import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { map, MapField, MappingError, toMap } from 'mapwright';
import { IsInt, Min } from 'mapwright/validators';
import { pageAt, replace } from './invoices.ts';

class ListQuery {
  @MapField({ type: Number, nullable: false }) @IsInt() @Min(1) page = 1;
}

async function route(request: IncomingMessage): Promise<object | undefined> {
  const { pathname, searchParams } = new URL(request.url!, 'http://localhost');
  if (request.method === 'GET' && pathname === '/')
    return pageAt(map(searchParams, ListQuery).page);
  if (request.method === 'PUT') return replace(Number(pathname.slice(1)), await json(request));
  return undefined;
}

async function answer(request: IncomingMessage): Promise<[status: number, body: unknown]> {
  try {
    const found = await route(request);
    return found ? [200, toMap(found)] : [404, 'Not found.'];
  } catch (error) {
    if (error instanceof MappingError) return [422, error.issues];
    if (error instanceof SyntaxError) return [400, 'The body is not JSON.'];
    throw error;
  }
}

export async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const [status, body] = await answer(request);
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}
