// Gives the same inputs to Nest's classes and to ours.
// oxlint-disable-next-line import/no-unassigned-import -- `@Type` needs the global that it installs
import 'reflect-metadata';
import { inspect } from 'node:util';
import * as nest from '@nestjs/common';
import { Exclude, Expose, Type } from 'class-transformer';
import { IsInt, ValidateIf, ValidateNested } from 'class-validator';
import * as ours from 'mapwright/nestjs';
import { lastValueFrom, of } from 'rxjs';

let ranGenerated = false;
class Line {}
ValidateIf(() => ((ranGenerated ||= new Error().stack.includes('mapwright-gen')), true))(
  Line.prototype,
  'count',
);
for (const decorate of [Type(() => Number), IsInt()]) decorate(Line.prototype, 'count');
for (const decorate of [Type(() => Line), ValidateNested()]) decorate(Line.prototype, 'gift');
Exclude()(Line.prototype, 'secret');
Expose({ groups: ['staff'] })(Line.prototype, 'cost');

const inputs = () => [
  { count: '1', secret: 's', extra: 1, gift: [{ count: 2 }] },
  { count: 'x', gift: { count: 1.5 } },
  { count: 1, gift: Object.assign([], { 2: { count: 1 } }) },
  JSON.parse('{ "count": 1, "gift": { "count": 1, "constructor": 5, "__proto__": { "a": 1 } } }'),
  undefined,
  'text',
  [{ count: 1 }],
];

async function answersOf({ ClassSerializerInterceptor, ParseArrayPipe, ValidationPipe }) {
  const reflector = { getAllAndOverride: () => ({ type: Line, groups: ['staff'] }) };
  const context = { getHandler() {}, getClass() {}, getType: () => 'http' };
  const handler = { handle: () => of({ count: '1', secret: 's', cost: 3 }) };
  const interceptor = new ClassSerializerInterceptor(reflector);
  const answers = [await lastValueFrom(await interceptor.intercept(context, handler))];
  for (const pipe of [
    new ValidationPipe({ transform: true, whitelist: true }),
    new ValidationPipe({ exceptionFactory: (errors) => ({ response: errors }) }),
    new ParseArrayPipe({ items: Line }),
  ]) {
    for (const input of inputs()) {
      const answer = pipe.transform(input, { type: 'body', metatype: Line });
      answers.push(await answer.catch((error) => error.response ?? error.message));
    }
  }
  return answers.map((answer) => inspect(answer, { depth: null }));
}

void answersOf(ours).then(async (actual) =>
  console.log(JSON.stringify({ ranGenerated, actual, expected: await answersOf(nest) })),
);
