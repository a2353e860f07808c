import { defineMapping, map, MapField, mapMany, mapperFor, Model, toMap, tryMap } from 'mapwright';
import { Min } from 'mapwright/validators';
import { describe, expect, test, vi } from 'vitest';
import { issuesOf, mappingErrorOf } from './support/failures.ts';

describe('required and nullable', () => {
  test.each([
    [{}, 'ok ok ok'],
    [{ required: true }, 'required required required'],
    [{ required: true, nullable: true }, 'required required ok'],
    [{ nullable: false }, 'ok ok invalid_type'],
    [{ required: true, default: 1 }, 'ok ok required'],
  ])('%j given absent, blank and null: %s', (options, expected) => {
    const Field = defineMapping({ fields: { value: { type: Number, ...options } } });
    const results = [undefined, ' ', null].map((value) => tryMap({ value }, Field));
    expect(results.map((result) => (result.ok ? 'ok' : result.issues[0]!.code)).join(' ')).toBe(
      expected,
    );
  });

  test('a model sets the default, and a field may differ', () => {
    @Model({ required: true, strict: true })
    class Exact {
      @MapField(Number) id!: number;
      @MapField({ type: Number, required: false, strict: false }) page?: number;
    }
    expect(issuesOf(() => map({ page: '2' }, Exact))).toEqual(['required at id']);
    expect(issuesOf(() => map({ id: '1', page: '2' }, Exact))).toEqual(['invalid_type at id']);
    expect(map({ id: '1' }, Exact, { strict: false }).id).toBe(1);
  });
});

describe('only, groups and versions', () => {
  class Account {
    @MapField({ only: 'in' }) password?: string;
    @MapField({ only: 'out', required: true }) id?: string;
    @MapField({ groups: ['staff', 'admin'], required: true }) note?: string;
    @MapField({ groups: { out: ['admin'] } }) ip?: string;
    @MapField({ since: 2, until: 4 }) handle?: string;
  }
  const all = { password: 'p', id: 'i', note: 'n', ip: 'a', handle: 'h' };
  const defined = (object: object) =>
    Object.entries(object)
      .flatMap(([key, value]) => (value ? [key] : []))
      .join(' ');

  test.each([
    [{}, 'password ip handle', 'id handle'],
    [{ groups: ['staff'] }, 'password note ip handle', 'id note handle'],
    [{ groups: ['guest', 'admin'], version: 1 }, 'password note ip', 'id note ip'],
    [{ version: 2 }, 'password ip handle', 'id handle'],
    [{ version: 4 }, 'password ip', 'id'],
  ])('%j reads "%s" and writes "%s"', (options, read, written) => {
    expect(defined(map(all, Account, options))).toBe(read);
    expect(defined(toMap(all, { ...options, as: Account }))).toBe(written);
  });

  test('group names cannot be confused by joining them', () => {
    expect(map(all, Account, { groups: ['admin', 'x'] }).note).toBe('n');
    expect(map(all, Account, { groups: ['admin,x'] }).note).toBeUndefined();
  });
});

describe('unknownKeys', () => {
  class Stamp {
    @MapField({ src: 'meta.by' }) author?: string;
    @MapField({ only: 'out' }) revision?: number;
  }
  class Post {
    @MapField({ src: 'head_line', aliases: ['title'] }) headline?: string;
    @MapField({ src: 'meta.tags[0].name' }) tag?: string;
    @MapField({ type: Stamp, flatten: true }) stamp?: Stamp;
    @MapField({ groups: ['admin'] }) pinned?: boolean;
    @MapField() body?: unknown;
    @MapField(() => Post) reply?: Post;
    onSave = () => 'saved';
    publish() {}
    set rating(_stars: number) {
      throw new Error('a setter ran');
    }
  }
  const known = {
    head_line: 'h',
    title: 't',
    meta: { by: 'b', tags: [{ name: 'n' }, {}] },
    body: { any: 1 },
  };

  describe('reject', () => {
    const rejected = (source: object) =>
      mappingErrorOf(() => map(source, Post, { unknownKeys: 'reject' })).issues;

    test('knows aliases, deep paths and flattened fields', () => {
      expect(map(known, Post, { unknownKeys: 'reject' }).stamp!.author).toBe('b');
    });

    test('reports keys at every level, beside the other issues', () => {
      const source = {
        ...known,
        extra: 1,
        meta: { at: 1, tags: [{ id: 1 }] },
        reply: { extra: 1, reply: 5 },
      };
      expect(rejected(source).map(({ path }) => path.join('.'))).toEqual([
        'reply.reply',
        'reply.extra',
        'meta.at',
        'meta.tags.0.id',
        'extra',
      ]);
    });

    test('suggests a near miss', () => {
      expect(rejected({ headLine: 'h', tilte: 't', zzz: 1 }).map(({ message }) => message)).toEqual(
        [
          'is not a known key; did you mean "head_line"?',
          'is not a known key; did you mean "title"?',
          'is not a known key',
        ],
      );
    });

    test('refuses fields that the call may not set, and does not suggest them', () => {
      expect(
        rejected({ pinned: true, revision: 1, pined: true }).map(({ code, params }) => [
          code,
          params,
        ]),
      ).toEqual(Array.from({ length: 3 }, () => ['unknown_key', undefined]));
    });

    test('refuses a value that a deep path cannot lead through', () => {
      expect(
        issuesOf(() =>
          map({ meta: 'text', reply: { meta: { tags: {} }, reply: { meta: null } } }, Post, {
            unknownKeys: 'reject',
          }),
        ),
      ).toEqual(['invalid_type at reply.meta.tags', 'invalid_type at meta']);
    });

    test('follows ignoreCase', () => {
      expect(
        map({ TITLE: 't', Meta: { BY: 'b' } }, Post, { unknownKeys: 'reject', ignoreCase: true })
          .headline,
      ).toBe('t');
    });
  });

  describe('keep', () => {
    const keep = { unknownKeys: 'keep' } as const;

    test("keeps away from a subclass's fields, the store of an accessor, and the methods of what create builds", () => {
      @Model({ create: (values) => Object.assign(new Draft(), values) })
      class Draft extends Post {
        @MapField({ only: 'in' }) password?: string;
        _role = 'guest';
        @MapField({ only: 'out', groups: ['admin'] })
        get role() {
          return this._role;
        }
      }
      const draft = map({ password: 'p', _role: 'admin', publish: 1 }, Draft, keep);
      expect([draft.role, typeof draft.publish]).toEqual(['guest', 'function']);
      expect(toMap(draft, { ...keep, as: Post })).toEqual({});
    });

    test('carries other keys in and out', () => {
      const post = map({ title: 't', extra: { a: 1 } }, Post, keep);
      expect(post).toMatchObject({ headline: 't', extra: { a: 1 } });
      expect(toMap(post, keep)).toEqual({ head_line: 't', extra: { a: 1 } });
    });

    test('never replaces a declared field, a method or an accessor, nor copies a declared key', () => {
      const post = map(
        {
          ...known,
          headline: 'x',
          pinned: true,
          revision: 9,
          publish: 1,
          onSave: 1,
          rating: 1,
          constructor: 1,
        },
        Post,
        keep,
      );
      expect(Object.keys(post)).toEqual(Object.keys(new Post()));
      expect([post.headline, post.pinned, post.onSave()]).toEqual(['h', undefined, 'saved']);
    });

    test('does not write a field that the call may not see, nor over a declared key', () => {
      const post = Object.assign(new Post(), {
        pinned: true,
        headline: 'h',
        head_line: 'forged',
        meta: 'forged',
      });
      expect(toMap(post, keep)).toEqual({ head_line: 'h' });
    });
  });
});

describe("references: 'preserve'", () => {
  class Person {
    @MapField(() => Person) partner?: Person;
    @MapField([() => Person]) friends?: Person[];
    @MapField(Number) age?: number;
  }
  const preserve = { references: 'preserve' } as const;

  test('one source object gives one instance, in one call only', () => {
    const first: Record<string, unknown> = {};
    first.partner = { partner: first, friends: [first] };
    const [one, two] = mapMany([first, first.partner], Person, preserve);
    expect([one!.partner === two, two!.partner === one, two!.friends![0] === one]).toEqual([
      true,
      true,
      true,
    ]);
    const mapper = mapperFor(Person, preserve);
    expect(mapper.map(first)).not.toBe(mapper.map(first));
    const output = toMap(one, preserve);
    expect(output.partner.partner).toBe(output);
  });

  test('the issues of a shared object are reported once', () => {
    const shared = { age: 'x' };
    expect(issuesOf(() => map({ friends: [shared, shared] }, Person, preserve))).toEqual([
      'invalid_type at friends.0.age',
    ]);
  });

  test('a cycle through create is an issue, and sharing is not', () => {
    @Model({ create: (values) => Object.assign(new Built(), values) })
    class Built {
      @MapField([() => Built]) parts?: Built[];
    }
    const part = {};
    const { parts } = map({ parts: [part, part] }, Built, preserve);
    expect(parts![0]).toBe(parts![1]);
    const loop = { parts: [] as unknown[] };
    loop.parts.push(loop);
    expect(issuesOf(() => map(loop, Built, preserve))).toEqual(['cycle at parts.0']);
  });
});

describe('maxIssues', () => {
  test('a million bad items stop at 100, and the rest are not touched', () => {
    const transformer = vi.fn<(value: number) => number>((value) => value);
    const bad = { size: 0 };
    const Item = defineMapping({ fields: { size: { transformer, rules: [Min(1)] } } });
    const error = mappingErrorOf(() =>
      map(
        Array.from({ length: 1_000_000 }, () => bad),
        [Item],
      ),
    );
    expect([error.issues.length, transformer.mock.calls.length]).toEqual([100, 100]);
    expect(error.message).toContain('stopped at maxIssues');
  });

  test('counts across fields, levels, rules and unknown keys', () => {
    const Wide = defineMapping({
      unknownKeys: 'reject',
      fields: { a: [Number], b: { rules: [Min(1, { each: true })] } },
    });
    const source = { a: ['x', 'x'], b: [0, 0], c: 1, d: 1 };
    const counts = [1, 3, 5, Infinity].map(
      (maxIssues) => issuesOf(() => map(source, Wide, { maxIssues })).length,
    );
    expect(counts).toEqual([1, 3, 5, 6]);
  });
});
