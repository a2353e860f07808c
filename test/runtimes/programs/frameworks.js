// oxlint-disable-next-line import/no-unassigned-import -- both frameworks need the global that it installs
import 'reflect-metadata';
import { once } from 'node:events';
import { MinLength, ValidateIf } from 'class-validator';
import { graphql } from 'graphql';
import { Body, createExpressServer, JsonController, Post } from 'routing-controllers';
import { Arg, buildSchema, Field, InputType, Query, Resolver } from 'type-graphql';

const ranGenerated = [];
const noteEngine = () => ranGenerated.push(new Error().stack.includes('mapwright-generated'));

class Note {}
for (const decorate of [Field(() => String), MinLength(3), ValidateIf(noteEngine)])
  decorate(Note.prototype, 'text');
InputType()(Note);

class Notes {
  add(note) {
    return note.text;
  }
}
Reflect.defineMetadata('design:paramtypes', [Note], Notes.prototype, 'add');
for (const decorate of [Body(), Arg('note', () => Note)]) decorate(Notes.prototype, 'add', 0);
for (const decorate of [Post('/'), Query(() => String)]) decorate(Notes.prototype, 'add');
for (const decorate of [JsonController(), Resolver()]) decorate(Notes);

const server = createExpressServer({ controllers: [Notes] }).listen(0, '127.0.0.1');
await once(server, 'listening');
const response = await fetch(`http://127.0.0.1:${server.address().port}/`, {
  method: 'POST',
  headers: { 'content-type': 'application/json', connection: 'close' },
  body: '{ "text": "a" }',
});
const overHttp = (await response.json()).errors[0].constraints;
server.close();

const schema = await buildSchema({ resolvers: [Notes], validate: true });
const { errors } = await graphql(schema, '{ add(note: { text: "a" }) }');
const inGraphql = errors[0].originalError.validationErrors[0].constraints;
console.log(JSON.stringify({ overHttp, inGraphql, ranGenerated }));
