import { defineMapping, lazy, map, mapAsync, MappingError, toMap, type Type } from 'mapwright';
import { instanceToPlain, plainToInstance } from 'mapwright/class-transformer';

function codesOf(error: unknown) {
  return error instanceof MappingError
    ? error.issues
        .map(({ code, path }) => (code === 'cycle' ? `cycle at ${path.join('.')}` : code))
        .join()
    : String(error);
}

let deep = {};
for (let level = 0; level < 100_000; level++) deep = { next: deep };
const loop = { list: [{}] };
loop.list.push(loop);
const fork: Record<string, unknown> = {};
Object.assign(fork, { left: fork, right: fork });

const Chain: Type<unknown> = defineMapping({ fields: { next: lazy(() => Chain) } });
const mapAgain = { transformer: (value: unknown): unknown => map(value, Manual) };
const Manual: Type<unknown> = defineMapping({ fields: { left: mapAgain, right: mapAgain } });
const unlimited = { maxDepth: Infinity };

const SCENARIOS = {
  map: () => map(deep, Chain, unlimited),
  toMap: () => toMap(deep, { ...unlimited, as: Chain }),
  mapAsync: () => mapAsync(deep, Chain, unlimited),
  transformers: () => map(fork, Manual),
  plainToInstance: () => plainToInstance(Object, deep),
  instanceToPlain: () => instanceToPlain(loop),
};

const outcomes: Record<string, string> = {};
for (const [name, action] of Object.entries(SCENARIOS))
  outcomes[name] = await Promise.resolve()
    .then(action)
    .then(() => 'no error', codesOf);
console.log(JSON.stringify(outcomes));
