import {
  clone,
  Column,
  defineMapping,
  lazy,
  ManyToMany,
  ManyToOne,
  map,
  MapField,
  mapMany,
  MAPPED,
  mapperFor,
  MAPPING,
  mapStream,
  Model,
  OneToMany,
  patch,
  remap,
  schemaOf,
  toMap,
  type Type,
  validate,
} from 'mapwright';
import { ArrayMinSize, defineRule } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { issuesOf, mappingErrorOf, mistakesOf } from './support/failures.ts';
import {
  Album,
  ALBUM_TAGS,
  ALBUMS,
  Artist,
  ARTISTS,
  Cover,
  ids,
  Tag,
  TAGS,
} from './support/music.ts';

const withAlbums = { sources: [{ type: Album, records: ALBUMS }] };

class Staff {
  @Column() id!: unknown;
  @ManyToOne(() => Staff, { property: 'boss_id' }) boss?: Staff | null;
  @OneToMany(() => Staff, { inverseProperty: 'boss_id' }) reports?: Staff[];
}

describe('one to many and many to one', () => {
  test('children keep their order, point back to the very parent, and may be none', () => {
    const artists = remap(Artist, ARTISTS, withAlbums);
    expect(artists.map(({ albums }) => ids(albums))).toEqual([[11], [10, 12], []]);
    expect(
      artists[1]!.albums!.map((album) => album instanceof Album && album.artist === artists[1]),
    ).toEqual([true, true]);
  });

  test('one record gives one instance, from whichever side it is reached', () => {
    const albums = mapMany(ALBUMS, Album, {
      sources: [{ type: Artist, records: new Set(ARTISTS) }],
    });
    expect(albums[0]!.artist).toBe(albums[2]!.artist);
    expect(albums[0]!.artist!.albums![1]).toBe(albums[2]);
  });

  test('a record of the input that a source has too, as another object, is still one instance', () => {
    const sources = [...withAlbums.sources, { type: Artist, records: structuredClone(ARTISTS) }];
    const artist = map(ARTISTS[1], Artist, { sources });
    expect(artist.albums![0]!.artist).toBe(artist);
  });

  test('records that nothing points to are not mapped', () => {
    const sources = [{ type: Album, records: [...ALBUMS, { id: 'bad', artist_id: 9 }] }];
    expect(ids(mapperFor(Artist, { sources }).map(ARTISTS[0]).albums)).toEqual([11]);
  });

  test('models with relations may be nested anywhere in the input', () => {
    const Page = defineMapping({ fields: { artists: { src: 'data.items', type: [Artist] } } });
    expect(ids(map({ data: { items: ARTISTS } }, Page, withAlbums).artists![1]!.albums)).toEqual([
      10, 12,
    ]);
  });

  test('a stream joins each record, and reads its sources once', async () => {
    const streamed = [];
    for await (const artist of mapStream(ARTISTS, Artist, {
      sources: [{ type: Album, records: ALBUMS.values() }],
    }))
      streamed.push(ids(artist.albums));
    expect(streamed).toEqual([[11], [10, 12], []]);
  });
});

test('one to one, with the key on the other side', () => {
  const mapWith = (covers: object[]) =>
    mapMany(ALBUMS, Album, {
      groups: ['art'],
      sources: [
        { type: Artist, records: [] },
        { type: Cover, records: covers },
      ],
    });
  expect(mapWith([{ album_id: 11, url: 'a.png' }]).map(({ cover }) => cover)).toEqual([
    null,
    { url: 'a.png' },
    null,
  ]);
  expect(issuesOf(() => mapWith([{ album_id: 11 }, { album_id: '11' }]))).toEqual([
    'duplicate_key at Cover.1.album_id',
  ]);
});

describe('many to many', () => {
  const sourcesWith = (links: object[]) => [
    { type: Artist, records: [] },
    { type: Tag, records: TAGS },
    { alias: 'album_tags', records: links },
  ];

  test('follows the link table in its order, and shares instances', () => {
    const albums = mapMany(ALBUMS, Album, {
      groups: ['tags'],
      sources: sourcesWith([...ALBUM_TAGS, { album_id: 11, tag_id: 9 }]),
    });
    expect(albums.map(({ tags }) => ids(tags))).toEqual([[2, 1], [], [2]]);
    expect(albums[0]!.tags![0]).toBe(albums[2]!.tags![0]);
  });

  test('the link table may be a model, and a dangling link is an issue when required', () => {
    const Link = defineMapping({
      name: 'Link',
      naming: 'snake_case',
      fields: { albumId: Number, tagId: Number },
    });
    const Tagged = defineMapping({
      fields: {
        id: Number,
        tags: ManyToMany(Tag, { through: Link, from: 'albumId', to: 'tagId', required: true }),
      },
    });
    const mapWith = (links: object[]) =>
      map({ id: 10 }, Tagged, {
        sources: [
          { type: Tag, records: TAGS },
          { type: Link, records: links },
        ],
      });
    expect(ids(mapWith(ALBUM_TAGS).tags!)).toEqual([2, 1]);
    expect(issuesOf(() => mapWith([...ALBUM_TAGS, { album_id: 10, tag_id: 9 }]))).toEqual([
      'required at Link.3.tag_id',
    ]);
  });
});

describe('self-references', () => {
  const rows = [
    { id: 1, boss_id: 2 },
    { id: 2, boss_id: 3 },
    { id: 3, boss_id: 3 },
  ];

  test.each([
    ['the input alone', {}],
    ['the same array as a source', { sources: [{ type: Staff, records: rows }] }],
    [
      'a reordered copy as a source',
      { sources: [{ type: Staff, records: structuredClone(rows).reverse() }] },
    ],
  ])('forward references link, from %s', (_name, options) => {
    const [first, second, third] = mapMany(rows, Staff, options);
    expect([
      first!.boss === second,
      second!.boss === third,
      third!.boss === third,
      second!.reports![0] === first,
    ]).toEqual([true, true, true, true]);
  });

  test('a chain of 100,000 records does not overflow the stack, from the whole list or from its head', () => {
    const chain = Array.from({ length: 100_000 }, (_, id) => ({ id, boss_id: id + 1 }));
    for (const head of [
      mapMany(chain, Staff)[0],
      map(chain[0], Staff, { sources: [{ type: Staff, records: chain }] }),
    ]) {
      let length = 0;
      for (let staff: Staff | null | undefined = head; staff; staff = staff.boss) length++;
      expect(length).toBe(100_000);
    }
  });

  test('a single record is no source for them', () => {
    expect(() => map(rows[0], Staff)).toThrow(
      'Staff.boss needs a source that was not supplied: add { type: Staff, records }',
    );
  });
});

describe('keys', () => {
  function isMatch(own: unknown, other: unknown) {
    return (
      mapMany(
        [
          { id: 'owner', boss_id: own },
          { id: other, boss_id: null },
        ],
        Staff,
      )[0]!.boss !== null
    );
  }
  class ObjectId {
    constructor(readonly hex: string) {}
    toString() {
      return this.hex;
    }
  }

  test.each([
    [1, '1'],
    [1n, 1],
    ['1', 1n],
    [0, 0],
    [-0, '0'],
    ['', ''],
    [-1.5, '-1.5'],
    [2n ** 60n + 1n, '1152921504606846977'],
    [1e6, '1000000'],
    [new Date(5), new Date(5)],
    [Uint8Array.of(1), Buffer.of(1)],
    [new ObjectId('a1'), new ObjectId('a1')],
    ['__proto__', '__proto__'],
  ])('%o matches %o', (own, other) => {
    expect(isMatch(own, other)).toBe(true);
  });

  test.each([
    [null, null],
    [null, 'null'],
    [NaN, NaN],
    ['01', 1],
    ['1.0', 1],
    [true, 'true'],
    [0, ''],
    ['a', 'A'],
    [2n ** 60n + 1n, 2n ** 60n],
    [new Date(5), 5],
  ])('%o does not match %o', (own, other) => {
    expect(isMatch(own, other)).toBe(false);
  });

  test('an object is no key, and an undeclared column must be there', () => {
    expect(issuesOf(() => isMatch({}, 1))).toEqual(['invalid_type at 0.boss_id']);
    expect(mappingErrorOf(() => mapMany([{ id: 1, bossId: 1 }], Staff)).message).toContain(
      '[0].boss_id: is required, as a key of Staff.boss',
    );
  });

  test('follow the type, the case and the transformer of their field, on both sides', () => {
    const calls: unknown[] = [];
    const stripped = {
      transformer: (code: string) => (calls.push(code), code.slice(2)),
      only: 'in',
    } as const;
    const Shelf = defineMapping({ fields: { code: stripped, slot: Number } });
    const Box = defineMapping({
      fields: {
        shelfCode: stripped,
        slot: Number,
        shelf: ManyToOne(Shelf, {
          property: ['shelfCode', 'slot'],
          matchProperty: ['code', 'slot'],
        }),
      },
    });
    const shelves = [
      { CODE: 's-a', SLOT: '007' },
      { CODE: 's-a', SLOT: 8 },
    ];
    const boxes = mapMany(
      [
        { SHELFCODE: 'b-a', Slot: 7 },
        { shelfCode: 'b-a', slot: null },
      ],
      Box,
      { ignoreCase: true, sources: [{ type: Shelf, records: shelves }] },
    );
    expect(boxes.map(({ shelf }) => shelf)).toEqual([{ code: 'a', slot: 7 }, null]);
    expect(calls).toHaveLength(4);
  });

  test('the parts of a composite key cannot run into each other', () => {
    const Cell: Type<{ twin?: unknown }> = defineMapping({
      fields: {
        twin: ManyToOne(
          lazy(() => Cell),
          { property: ['c', 'd'], matchProperty: ['a', 'b'] },
        ),
      },
    });
    expect(mapMany([{ a: 'x,y', b: 'z', c: 'x', d: 'y,z' }], Cell)).toEqual([{ twin: null }]);
  });

  test('may be made by a MAPPING hook, or held by records that are instances already', () => {
    class Wrapped extends Tag {
      [MAPPING](source: { data: unknown }) {
        return source.data;
      }
    }
    const Post = defineMapping({ fields: { tag: ManyToOne(Wrapped, { property: 'tag_id' }) } });
    for (const records of [
      TAGS.map((data) => ({ data })),
      mapMany(
        TAGS.map((data) => ({ data })),
        Wrapped,
      ),
    ]) {
      expect(map({ tag_id: 2 }, Post, { sources: [{ type: Wrapped, records }] }).tag).toEqual(
        TAGS[1],
      );
    }
  });
});

describe('errors', () => {
  class Post {
    @MapField({ src: 'refs.tag' }) tagId?: number;
    @ManyToOne(Tag, { property: 'tagId', required: true }) tag!: Tag;
  }
  const postsWith = (tags: unknown[], ...keys: unknown[]) =>
    map(
      { posts: keys.map((tag) => ({ refs: { tag } })) },
      defineMapping({ fields: { posts: [Post] } }),
      { sources: [{ type: Tag, records: tags }] },
    );

  test('a dangling key is null, or an issue at its column when required', () => {
    expect(map(ALBUMS[0], Album, { sources: [{ type: Artist, records: [] }] }).artist).toBeNull();
    expect(mappingErrorOf(() => postsWith(TAGS, 1, 9)).issues).toEqual([
      {
        code: 'required',
        path: ['posts', 1, 'refs', 'tag'],
        message: 'matches no record of Tag',
        params: { source: 'Tag' },
      },
    ]);
    expect(issuesOf(() => postsWith(TAGS, null))).toEqual(['required at posts.0.refs.tag']);
  });

  test('issues in a source begin with its name and the index', () => {
    expect(issuesOf(() => postsWith([{ id: 1 }, { id: 2, label: {} }], 2, 1, 2))).toEqual([
      'required at Tag.0.label',
      'invalid_type at Tag.1.label',
    ]);
    expect(issuesOf(() => postsWith([null], 1))).toEqual(['invalid_type at Tag.0']);
  });

  test('a duplicate key on the one side names both records', () => {
    expect(mappingErrorOf(() => postsWith([...TAGS, { id: '1' }], 2)).message).toContain(
      'Tag[2].id: is a duplicate: record 0 of Tag has the same key',
    );
    expect(
      issuesOf(() =>
        mapMany(
          [
            { id: 1, boss_id: 1 },
            { id: 1, boss_id: 1 },
          ],
          Staff,
        ),
      ),
    ).toEqual(['duplicate_key at 1.id']);
  });

  test.each([
    [
      undefined,
      /Artist\.albums needs a source that was not supplied: add \{ type: Album, records \}/,
    ],
    [[{ type: Album }], /sources\[0\] needs records/],
    [[{ type: String, records: [] }], /sources\[0\] needs a model/],
    [
      [
        { type: Album, records: [] },
        { type: Album, records: [] },
      ],
      /has Album twice/,
    ],
    [
      [
        { type: Album, alias: 'a', records: [] },
        { type: Album, alias: 'b', records: [] },
      ],
      /could use the sources a or b/,
    ],
  ])('the sources %j are refused', (sources, message) => {
    expect(() => mapMany(ARTISTS, Artist, { sources } as never)).toThrow(message);
  });

  test.each<[unknown, string]>([
    [OneToMany(Tag, {}), 'OneToMany needs inverseProperty, or a prefix'],
    [ManyToMany(Tag, { through: 'links' }), 'ManyToMany needs through, from and to, or a prefix'],
    [ManyToOne(Tag, { property: 'a', prefix: 'b' }), 'prefix has no effect on a joined ManyToOne'],
    [ManyToOne(Tag, { property: ['a', 'b'] }), 'different numbers of parts'],
    [ManyToOne(Tag, { property: [] }), 'property must be a name'],
    [ManyToOne(Tag, { requierd: true } as never), 'did you mean "required"'],
    [ManyToOne('tags'), 'needs a type, not an alias'],
    [ManyToOne(String, { property: 'a' }), 'ManyToOne needs a model'],
    [ManyToOne(undefined as never, { property: 'a' }), 'refer to it lazily'],
  ])('a wrong declaration is a mistake (%#)', (field, message) => {
    expect(mistakesOf(() => map({}, defineMapping({ fields: { field: field as never } })))).toEqual(
      [expect.stringContaining(message)],
    );
  });
});

describe('aliases', () => {
  class Review {
    @Column({ name: 'review.id' }) id?: number;
    @OneToMany('pros', { inverseProperty: 'review_id' }) pros?: Tag[];
    @OneToMany('cons', { inverseProperty: 'review_id' }) cons?: Tag[];
  }
  const source = (alias: string) => ({
    alias,
    type: Tag,
    records: [{ id: 1, label: alias, review_id: 5 }],
  });

  test('keep sources of one type apart', () => {
    const [review] = remap(Review, [{ 'review.id': 5 }], {
      sources: [source('pros'), source('cons')],
    });
    expect(review!.cons![0]).toBeInstanceOf(Tag);
    expect(toMap(review, { include: ['pros', 'cons'] })).toEqual({
      'review.id': 5,
      pros: [{ id: 1, label: 'pros' }],
      cons: [{ id: 1, label: 'cons' }],
    });
  });

  test('a missing one gets the nearest that was supplied', () => {
    expect(() => remap(Review, [{}], { sources: [source('pros'), source('con')] })).toThrow(
      'did you mean "con"?',
    );
  });
});

describe('with the rest of a model', () => {
  class Line {
    @MapField(Number) price = 0;
    doubled = 0;
    [MAPPED]() {
      this.doubled = this.price * 2;
    }
  }
  @defineRule({ code: 'too_dear', test: (invoice: Invoice) => invoice.lines.length < 3 })
  class Invoice {
    @Column() id?: number;
    @OneToMany(Line, { inverseProperty: 'invoice_id' })
    @MapField({ transformer: (lines) => lines.reverse() })
    @ArrayMinSize(1)
    lines: Line[] = [];
    total = 0;
    [MAPPED](source: { replace?: boolean }) {
      this.total = this.lines.reduce((sum, { doubled }) => sum + doubled, 0);
      return source.replace ? {} : undefined;
    }
  }
  const sources = [
    { type: Line, records: [1, 1, 3, 3, 3].map((id, price) => ({ invoice_id: id, price })) },
  ];

  test('transformers, rules and MAPPED see the relations', () => {
    expect(map({ id: 1 }, Invoice, { sources })).toMatchObject({
      lines: [{ price: 1 }, { price: 0 }],
      total: 2,
    });
    expect(issuesOf(() => mapMany([{ id: 1 }, { id: 2 }], Invoice, { sources }))).toEqual([
      'array_min_size at 1.id',
    ]);
    expect(issuesOf(() => mapMany([{ id: 1 }, { id: 3 }], Invoice, { sources }))).toEqual([
      'too_dear at 1',
    ]);
    expect(mistakesOf(() => map({ id: 1, replace: true }, Invoice, { sources }))).toEqual([
      expect.stringContaining('MAPPED cannot replace'),
    ]);
  });

  test('relations are set on what create builds', () => {
    @Model({ create: ({ id }) => new Built(id) })
    class Built {
      @Column() id: number;
      @ManyToOne(() => Built, { property: 'next_id' }) next?: Built | null;
      constructor(id: number) {
        this.id = id;
      }
    }
    const [first, second] = mapMany(
      [
        { id: 1, next_id: 2 },
        { id: 2, next_id: 1 },
      ],
      Built,
    );
    expect([first!.next === second, second!.next === first]).toEqual([true, true]);
  });

  test('a source cannot set a relation, and its key column is a known key', () => {
    const forged = [{ id: 1, boss_id: null, boss: { id: 2 } }];
    expect(mapMany(forged, Staff, { unknownKeys: 'keep' })).toEqual([
      { id: 1, boss: null, reports: [] },
    ]);
    expect(issuesOf(() => mapMany(forged, Staff, { unknownKeys: 'reject' }))).toEqual([
      'unknown_key at 0.boss',
    ]);
    expect(
      Object.keys(
        schemaOf(Staff)['~standard'].jsonSchema.input({ target: 'draft-07' }).properties as object,
      ),
    ).toEqual(['id', 'boss_id']);
  });

  test('patch, validate, clone and mapping again leave the graph intact', () => {
    const artist = map(ARTISTS[1], Artist, withAlbums);
    const { albums } = artist;
    expect(patch(artist, { name: 'High Tide', albums: [] }).albums).toBe(albums);
    expect([validate(artist), map(artist, Artist).albums === albums]).toEqual([[], true]);
    const copy = clone(artist);
    expect([copy.albums![0]!.artist === copy, copy.albums![0] === albums![0]]).toEqual([
      true,
      false,
    ]);
  });
});

describe('toMap', () => {
  const artist = () => map(ARTISTS[0], Artist, withAlbums);

  test('leaves joined relations out, unless include names them', () => {
    expect(toMap(artist())).toEqual(ARTISTS[0]);
    expect(toMap([artist()], { include: ['albums'] })).toEqual([
      { ...ARTISTS[0], albums: [ALBUMS[1]] },
    ]);
    expect(toMap(artist(), { include: ['albums.artist'], maxDepth: 1 }).albums).toEqual([
      { ...ALBUMS[1], artist: ARTISTS[0] },
    ]);
  });

  test('include leads through ordinary fields, and does not override groups', () => {
    const Page = defineMapping({ fields: { items: [Artist] } });
    const items = [artist()];
    items[0]!.albums![0]!.cover = new Cover();
    expect(
      toMap({ items }, { as: Page, include: ['items.albums.cover'] }).items[0].albums,
    ).toStrictEqual([ALBUMS[1]]);
  });

  test('a name that is no field is an error', () => {
    expect(mistakesOf(() => toMap(artist(), { include: ['albums.artst'] }))).toEqual([
      'Album: include names "artst", which is not a field; did you mean "artist"?',
    ]);
    expect(() => toMap(artist(), { include: ['albums.artist.'.repeat(99)] })).toThrow('up to 32');
  });
});

describe('keys and sources that must not silently match nothing', () => {
  const Shelf = defineMapping({ fields: { id: Number, isOpen: Boolean } });
  const Box = defineMapping({
    fields: {
      shelfId: { type: Number, default: 7 },
      shelf: ManyToOne(Shelf, { property: 'shelfId' }),
    },
  });
  const shelf = { id: 7, isOpen: true };
  const from = (records: Iterable<unknown>) => ({ sources: [{ type: Shelf, records }] });

  test('an absent or blank key is its default', () => {
    const boxes = mapMany([{}, { shelfId: ' ' }, { shelfId: null }], Box, from([shelf]));
    expect(boxes.map((box) => box.shelf)).toEqual([shelf, shelf, null]);
  });

  test('a Boolean key may come as 1', () => {
    const Sign = defineMapping({
      fields: {
        isOpen: Boolean,
        shelf: ManyToOne(Shelf, { property: 'isOpen', matchProperty: 'isOpen' }),
      },
    });
    const signs = mapMany([{ isOpen: 1 }, { isOpen: 0 }], Sign, from([shelf]));
    expect(signs.map((sign) => sign.shelf)).toEqual([shelf, null]);
  });

  test('an iterator serves every call', () => {
    const mapper = mapperFor(Box, from([shelf].values()));
    expect([mapper.map({}).shelf, mapper.map({}).shelf]).toEqual([shelf, shelf]);
  });

  test('a Map, or a list in place of a record, is refused', () => {
    expect(() => map({}, Box, from(new Map([[7, shelf]])))).toThrow('not a Map; give its values()');
    expect(mappingErrorOf(() => map({}, Box, from([[shelf]]))).message).toContain(
      '[0]: expected object, got array',
    );
  });
});
