import type { Data } from '@mapwright/core/values';
import { type BadRequestException, type ExecutionContext, Logger } from '@nestjs/common';
import { metadataOf } from '../request.ts';
import { load } from './load-by-import.ts';

const EXCEPTIONS = { rpc: 'RpcException', ws: 'WsException' };
/** How `@EventPattern` marks its handler. */
const EVENT_HANDLER = 2;

/** A refusal in the form that reaches the caller. Outside HTTP, Nest hides what a 400 says. */
export async function refusalFor(
  context: ExecutionContext | undefined,
  refusal: BadRequestException,
): Promise<unknown> {
  if (!context) return refusal;
  const kind = context.getType<string>();
  const body = refusal.getResponse() as { message: string[]; issues: unknown };
  const message = body.message.join('; ');
  if (kind === 'graphql') {
    const extensions = { code: 'BAD_REQUEST', issues: body.issues };
    return Object.assign(refusal, { message, extensions });
  }
  if (kind !== 'rpc' && kind !== 'ws') return refusal;
  const handler = context.getHandler();
  // Nobody waits for an answer to an event, and Nest 11 would drop it without a word.
  if (metadataOf('microservices:handler_type', handler) === EVENT_HANDLER)
    new Logger(context.getClass().name).error(`${handler.name} refused an event: ${message}`);
  const loaded = (await load(kind)) as Data;
  const Exception = loaded[EXCEPTIONS[kind]] as (new (body: object) => Error) | undefined;
  if (!Exception)
    throw new Error(`Cannot load ${EXCEPTIONS[kind]} to refuse a message.`, { cause: loaded });
  const exception = new Exception({ status: 'error', ...body });
  return Object.assign(exception, { message, cause: refusal.cause });
}
