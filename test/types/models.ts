// Compiled by types.test.ts in both decorator modes. An unused @ts-expect-error fails it too.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import {
  calendarDate,
  codec,
  collectionOf,
  defineMapping,
  enumOf,
  type Infer,
  lazy,
  map,
  mapAsync,
  MapField,
  mapMany,
  mapOf,
  mapperFor,
  mapping,
  mapStream,
  Model,
  oneOf,
  patch,
  recordOf,
  schemaOf,
  setOf,
  tryMap,
  tupleOf,
  type Type,
} from 'mapwright';
import {
  ArrayMinSize,
  defineRule,
  IsEmail,
  IsIn,
  Length,
  Min,
  MinDate,
  MinLength,
  type RuleDecorator,
  type RuleOptions,
} from 'mapwright/validators';
import { expectTypeOf } from 'vitest';

class Pen {
  @MapField(Number) width?: number;
}
class FountainPen extends Pen {
  @MapField(String) nib = '';
}
class Ink {
  @MapField(String) colour = '';
}
class Sealed {
  @MapField(String) id = '';
  private constructor() {}
}
enum Size {
  Small,
  Large,
}
declare const json: unknown;
const STEPS = [Number, Math.round];

expectTypeOf(map(json, Pen)).toEqualTypeOf<Pen>();
expectTypeOf(map(json, Sealed)).toEqualTypeOf<Sealed>();
expectTypeOf(mapMany([json], Pen)).toEqualTypeOf<Pen[]>();
expectTypeOf(mapAsync(json, Pen)).toEqualTypeOf<Promise<Pen>>();
expectTypeOf(mapStream([json], Pen, { signal: AbortSignal.abort() })).toExtend<
  AsyncIterable<Pen>
>();
expectTypeOf(mapperFor(Pen).map(json)).toEqualTypeOf<Pen>();
expectTypeOf(patch(new Pen(), json)).toEqualTypeOf<Pen>();
const attempt = tryMap(json, Pen);
if (attempt.ok) expectTypeOf(attempt.value).toEqualTypeOf<Pen>();
expectTypeOf(schemaOf(Pen)).toExtend<
  StandardSchemaV1<unknown, Pen> & StandardJSONSchemaV1<unknown, Pen>
>();

expectTypeOf(map(json, [[Number]])).toEqualTypeOf<number[][]>();
expectTypeOf(map(json, tupleOf(String, Boolean, BigInt, Date, URL, calendarDate))).toEqualTypeOf<
  [string, boolean, bigint, Date, URL, Date]
>();
expectTypeOf(map(json, mapOf(Number, setOf(Pen)))).toEqualTypeOf<Map<number, Set<Pen>>>();
expectTypeOf(map(json, recordOf([lazy(() => Pen)]))).toEqualTypeOf<Record<string, Pen[]>>();
expectTypeOf(map(json, enumOf(['a', 'b']))).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(map(json, enumOf(Size))).toEqualTypeOf<Size>();
expectTypeOf(map(json, oneOf('kind', { pen: Pen }, { fallback: Ink }))).toEqualTypeOf<Pen | Ink>();
expectTypeOf(
  map(json, codec({ decode: (text) => new RegExp(text), encode: (pattern) => pattern.source })),
).toEqualTypeOf<RegExp>();
expectTypeOf(
  map(json, collectionOf(Pen, { from: (pens) => ({ pens }), to: ({ pens }) => pens })),
).toEqualTypeOf<{ pens: Pen[] }>();

@Model({ naming: 'snake_case', create: () => new Fitting() })
@defineRule({ code: 'ok', test: (fitting: Fitting) => fitting.total > 0 })
export class Fitting {
  @MapField() anything?: RegExp;
  @MapField({ src: 'a.b' }) untyped?: Pen;
  @MapField(Number) nullable: number | null = null;
  @MapField(String) narrowed?: 'a' | 'b';
  @MapField([String]) narrowedList?: ('a' | 'b')[];
  @MapField(Number) wider?: number | string;
  @MapField(FountainPen) subclass?: Pen;
  @MapField([Pen]) readonly list: readonly Pen[] = [];
  @MapField(() => [Fitting]) recursive?: Fitting[];
  @MapField(Uint8Array) bytes?: Uint8Array;
  @MapField(enumOf(Size)) size = Size.Small;
  @MapField(Number) protected hidden = 0;
  @MapField({
    type: Number,
    transformer: (cents) => cents / 100,
    reverser: (total) => Math.round(total * 100),
    default: 0,
  })
  @Min(0)
  total = 0;
  @MapField({ type: Date, transformer: (date) => Promise.resolve(date.toISOString()) })
  awaited?: string;
  @MapField({ type: String, transformer: [(text) => text.trim(), (text: string) => text.length] })
  chained?: number;
  @MapField({ type: String, transformer: (text) => text || undefined }) maybe = '';
  @MapField({ gather: ['a', 'b'], type: Number, transformer: ([a, b]) => a! + b! }) sum?: number;
  @MapField({ transformer: (list) => list.map(String) }) fromAny?: string[];
  @MapField({ type: [String], default: [] }) tags: string[] = [];
  @MapField({ type: enumOf(['a', 'b']), default: 'a' }) choice: 'a' | 'b' = 'a';
  @MapField({
    type: tupleOf(Number, Number),
    transformer: ([x, y]) => ({ x, y }),
    reverser: ({ x, y }) => [x, y],
  })
  point?: { x: number; y: number };
  @MapField({ type: Number, transformer: (sum) => ({ sum, unit: 'EUR' }) }) money?: {
    sum: number;
    unit: 'EUR' | 'USD';
  };
  @MapField(setOf(String)) narrowedSet?: Set<'a' | 'b'>;
  @MapField({ default: 5 }) untypedDefault?: number;
  @MapField({ type: Date, default: () => new Date() }) now?: Date;
  @mapping(Number) spelled?: number;
  @mapping() inferred?: Pen;
  @mapping(BigInt) big?: bigint;
  @mapping(Date) spelledDate?: Date;
  @mapping({ type: [(value) => String(value)] }) each?: string[];
  @MapField({ type: String, transformer: [(text) => text.length] }) single?: number;
  @MapField({ transformer: STEPS }) shared?: number;
  @mapping((value: string) => value && value.trim()) converted?: string;
  @MapField(Number)
  get computed() {
    return this.hidden;
  }
}

export class Misfitting {
  // @ts-expect-error a string is no number
  @MapField(String) scalar?: number;
  // @ts-expect-error the same, among options
  @MapField({ type: Date }) option?: string;
  // @ts-expect-error a list is no item
  @MapField([Ink]) list?: Ink;
  // @ts-expect-error an item is no list
  @MapField(String) item?: string[];
  // @ts-expect-error the items differ
  @MapField([Number]) items?: string[];
  // @ts-expect-error the positions are swapped
  @MapField(tupleOf(String, Number)) pair?: [number, string];
  // @ts-expect-error a parent is no subclass
  @MapField(Pen) subclass?: FountainPen;
  // @ts-expect-error through a lazy reference
  @MapField(() => Ink) referred?: FountainPen;
  // @ts-expect-error a member is missing
  @MapField(enumOf(['a', 'c'])) choice?: 'a' | 'b';
  // @ts-expect-error the transformer gives a string
  @MapField({ type: Number, transformer: (cents) => cents.toFixed(2) }) result?: number;
  // @ts-expect-error the last transformer gives a string
  @MapField({ transformer: [Number, (value: number) => `${value}`] }) chained?: number;
  // @ts-expect-error the transformer is given a number
  @MapField({ type: Number, transformer: (text: string) => text.length }) argument?: number;
  // @ts-expect-error with always, it may be given nothing
  @MapField({ type: String, always: true, transformer: (text) => text.length }) always?: number;
  @MapField({
    type: Number,
    transformer: (cents) => cents / 100,

    // @ts-expect-error the reverser must give a number
    reverser: (total) => total.toFixed(2),
  })
  reversed?: number;
  // @ts-expect-error the default must be a number
  @MapField({ type: Number, default: 'none' }) fallback?: number;
  // @ts-expect-error no such option
  @MapField({ transform: String }) misspelled?: string;
  // @ts-expect-error in the other spelling too
  @mapping(Boolean) spelled?: string;
}

declare const EACH: boolean;
export const Adult = (options?: RuleOptions): RuleDecorator => Min(18, options);
export const Short: RuleDecorator = Length(1, 5);

export class FittingRules<Item extends string> {
  @Min(0) nullable?: number | null;
  @Min(0) big = 0n;
  @Min(0) wider?: number | string;
  @Min(0) size = Size.Small;
  @Min(0) unknown: unknown;
  @Min(0) protected hidden = 0;
  @MapField(String) @MinLength(1) open?: Item;
  @MinLength(1, { each: true }) openItems: Item[] = [];
  @IsEmail({ require_tld: false }) branded?: string & { brand: 'email' };
  @Length(1, 2, { message: 'no' }) literal?: 'a' | 'b';
  @MinDate(new Date()) date?: Date;
  @ArrayMinSize(1) list: readonly Pen[] = [];
  @ArrayMinSize(1) set?: Set<string>;
  @ArrayMinSize(1) generic: Item[] = [];
  @ArrayMinSize(1, { each: true }) grid: number[][] = [];
  @IsEmail({ each: true }) emails?: string[] | null;
  @IsEmail({}, { each: true }) emailSet?: Set<string>;
  @Length(1, { each: true }) record?: Record<string, string>;
  @Min(0, { each: true }) table?: Map<string, number>;
  @Min(0, { each: true }) unknownItems: unknown;
  @Min(0, { each: EACH }) undecided?: number[];
  @IsIn([1]) anything?: Pen;
  @MapField({ type: [Number], rules: [Min(0, { each: true })] }) listed?: number[];
}

export class MisfittingRules {
  // @ts-expect-error text has a length, and no minimum
  @Min(3) text?: string;
  // @ts-expect-error a list has a size
  @MinLength(1) list: string[] = [];
  // @ts-expect-error its items need each
  @IsEmail() emails?: string[];
  // @ts-expect-error text has no items
  @IsEmail({ each: true }) email?: string;
  // @ts-expect-error the items are text
  @Min(0, { each: true }) items?: string[];
  // @ts-expect-error text is no date
  @MinDate(new Date()) day?: string;
  // @ts-expect-error text is no list
  @ArrayMinSize(1) word = '';
  // @ts-expect-error no such option
  @Min(0, { mesage: 'no' }) misspelled = 0;
}

const Line = defineMapping({
  fields: {
    sku: { type: String, required: true },
    count: Number,
    price: {
      type: Number,
      required: true,
      transformer: (cents) => cents.toFixed(2),
      reverser: Number,
    },
    state: { type: enumOf(['new', 'sold']), default: 'new', nullable: false },
    pens: [Pen],
    note: {},
    sum: { gather: ['a', 'b'], type: Number, transformer: (parts) => parts.length },
    filled: { type: String, always: true, transformer: (text) => text?.length ?? 0 },
    loose: { transformer: [(value) => value.anything, (value) => String(value)] },
    secret: { type: String, required: true, groups: ['admin'] },
    name: { gather: ['first', 'last'], transformer: (parts: string[]) => parts.join(' ') },
  },
});
expectTypeOf(map(json, Line)).toEqualTypeOf<{
  sku: string;
  price: string;
  state: 'new' | 'sold';
  count?: number | null;
  pens?: Pen[] | null;
  note?: unknown;
  sum?: number | null;
  filled?: number | null;
  loose?: string | null;
  secret?: string;
  name?: string | null;
}>();

const Whole = defineMapping({
  required: true,
  fields: { lines: [Line], at: { type: Date, required: false } },
});
expectTypeOf<Infer<typeof Whole>>().toEqualTypeOf<{
  lines: Infer<typeof Line>[];
  at?: Date | null;
}>();

interface Chain {
  next?: Chain | null;
}
export const ChainMapping: Type<Chain> = defineMapping({
  fields: { next: lazy(() => ChainMapping) },
});

expectTypeOf(
  map(json, defineMapping({ target: Ink, fields: { colour: { src: 'c', type: String } } })),
).toEqualTypeOf<Ink>();
expectTypeOf(
  map(json, defineMapping({ fields: { text: String }, create: ({ text }) => new RegExp(text) })),
).toEqualTypeOf<RegExp>();
// @ts-expect-error the target's property is a string
defineMapping({ target: Ink, fields: { colour: Number } });
// @ts-expect-error the transformer is given a number
defineMapping({ fields: { size: { type: Number, transformer: (size) => size.trim() } } });
// @ts-expect-error no such option
defineMapping({ fields: { size: { type: Number, requierd: true } } });
// @ts-expect-error the default must be a number
defineMapping({ fields: { size: { type: Number, default: 'none' } } });
