import { Body, Controller, Get, Patch, Post, Query, UseInterceptors } from '@nestjs/common';
import { NoFilesInterceptor } from '@nestjs/platform-express';
import { MapField, recordOf, type Ref } from 'mapwright';
import { BodyMapper, MapInterceptor, MapPipe } from 'mapwright/nestjs';
import { describe, expect, test } from 'vitest';
import { IS_FASTIFY, refusal, serve } from './support/serve.ts';

class Filter {
  @MapField(String) owner?: string;
  @MapField(Boolean) open?: boolean;
}

class Search {
  @MapField([Number]) ids?: number[];
  @MapField(Filter) filter?: Filter;
  @MapField({ type: String, src: '["hub.mode"]' }) mode?: string;
}

@Controller()
class Routes {
  @Get() whole(@Query() search: Search) {
    return { ...search };
  }
  @Get('keyed') keyed(
    @Query('ids', new MapPipe({ type: [Number] })) ids: number[],
    @Query('filter', new MapPipe({ type: Filter, required: false })) filter: Ref<Filter>,
    @Query('user') user: string,
  ) {
    return { ids, filter, user };
  }
  @Get('record') record(@Query(new MapPipe({ type: recordOf(String) })) all: object) {
    return all;
  }
  @Post() body(@Body() search: Search) {
    return { ...search };
  }
  @Post('keyed') keyedBody(@Body('filter') filter: Filter) {
    return { filter };
  }
  @Post('mapper') async mapper(@BodyMapper() body: BodyMapper) {
    return { ...(await body.map(Search)) };
  }
  @Patch() async patch(@BodyMapper() body: BodyMapper) {
    return { ...(await body.patch(new Search())) };
  }
  @Patch('keyed') async keyedPatch(@BodyMapper('filter') body: BodyMapper) {
    return { filter: await body.patch(new Filter()) };
  }
}

const FILTER = { filter: { owner: 'ops', open: true } };
const NESTED: [string, object][] = [
  ['ids=1', { ids: [1] }],
  ['ids=1&ids=2', { ids: [1, 2] }],
  ['ids[]=1', { ids: [1] }],
  ['ids[]=1&ids[]=2', { ids: [1, 2] }],
  ['ids[1]=2&ids[0]=1', { ids: [1, 2] }],
  ['filter[owner]=ops&filter[open]=true', FILTER],
  ['filter.owner=ops&filter[open]=true&ids[]=1', { ...FILTER, ids: [1] }],
];

describe.each(IS_FASTIFY ? ['own'] : ['simple', 'extended'])('with the %s parser', (parser) => {
  const prepare = (app) => {
    if (!IS_FASTIFY) app.set('query parser', parser);
    if (!IS_FASTIFY) app.useBodyParser('urlencoded', { extended: parser === 'extended' });
    return app.useGlobalPipes(new MapPipe());
  };
  const alone = serve({ controllers: [Routes] }, prepare);
  const { send } = serve({ controllers: [Routes] }, (app) =>
    prepare(app).useGlobalInterceptors(new MapInterceptor()),
  );

  test.each(NESTED)('%s is read as a form is', async (text, expected) => {
    expect(await alone.send(`GET /?${text}`)).toEqual([200, expected]);
    expect(await send(`GET /keyed?${text}`)).toEqual([200, expected]);
    const form = new URLSearchParams(text);
    expect(await send('POST /', form)).toEqual([201, expected]);
    expect(await alone.send('POST /mapper', form)).toEqual([201, expected]);
    expect(await alone.send('PATCH /', form)).toEqual([200, expected]);
  });

  test('one key of a form is nested too', async () => {
    const form = new URLSearchParams('filter.owner=ops&filter[open]=true&filters[a]=1');
    expect(await send('POST /keyed', form)).toEqual([201, FILTER]);
    expect(await send('PATCH /keyed', form)).toEqual([200, FILTER]);
  });

  test.each([
    ['ids[]=1&ids[]=x', 'ids[1]: expected number, got string'],
    ['filter=a&filter.owner=b', 'filter: is sent both as a value and with keys inside it'],
    [`filter${'.a'.repeat(40)}=1`, 'filter: is nested more than 32 levels deep'],
  ])('%s is refused', async (text, message) => {
    expect(await alone.send(`GET /?${text}`)).toMatchObject(refusal(message));
    expect(await send(`GET /keyed?${text}`)).toMatchObject(refusal(message));
  });

  test('a key that is meant whole does not nest', async () => {
    expect(await send('GET /?hub.mode=on')).toEqual([200, { mode: 'on' }]);
    expect(await send('GET /record?a.b=1')).toEqual([200, { 'a.b': '1' }]);
    expect(await send('GET /keyed?user=a&user.name=b')).toEqual([200, { user: 'a' }]);
    expect(await send('POST /', { 'filter.owner': 'ops', 'ids[]': 1 })).toEqual([201, {}]);
  });

  test('no key reaches a prototype', async () => {
    expect(await send('GET /?__proto__.ids=1&constructor.prototype.ids=1')).toEqual([200, {}]);
    expect({}).not.toHaveProperty('ids');
  });
});

describe.skipIf(IS_FASTIFY)('a multipart body', () => {
  @Controller()
  class Uploads {
    @Post() @UseInterceptors(NoFilesInterceptor()) add(@Body() search: Search) {
      return search;
    }
  }
  const { send } = serve({ controllers: [Uploads] }, (app) => app.useGlobalPipes(new MapPipe()));

  test.each(NESTED)('with %s is read as a form is', async (text, expected) => {
    const form = new FormData();
    for (const [key, value] of new URLSearchParams(text)) form.append(key, value);
    expect(await send('POST /', form)).toEqual([201, expected]);
  });
});
