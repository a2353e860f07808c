import {
  ManyToOne,
  map,
  MapField,
  mapMany,
  mapManyAsync,
  MappingError,
  Model,
  OneToMany,
  type Ref,
  toMap,
} from 'mapwright';
import { transformJson } from 'mapwright/documents';
import { inferMapping } from 'mapwright/infer';
import { batched, cached, lookup } from 'mapwright/lookups';
import { loadMapping } from 'mapwright/specs';
import { IsEmail, Min } from 'mapwright/validators';
import { decoratorMode } from './decorator-mode.ts';

class Line {
  @MapField(Number) @Min(1) count: number = 1;
}

@Model({ naming: 'snake_case' })
class Order {
  @MapField({ type: Number, required: true }) orderId!: number;
  @MapField(Date) placedAt?: Date;
  @MapField(Boolean) isGift?: boolean;
  @IsEmail() contact?: string;
  @MapField({ src: 'shipping.carrier', type: String }) carrier?: string;
  @MapField(lookup({ P: 'packed', S: 'sent' })) state?: string;
  @MapField([Line]) lines: Line[] = [];
}

class Artist {
  @MapField(Number) id!: number;
  @OneToMany(() => Album, { inverseProperty: 'artist_id' }) albums: Album[] = [];
}

class Album {
  @MapField(String) title!: string;
  @ManyToOne(() => Artist, { property: 'artist_id' }) artist?: Ref<Artist> | null;
}

function mapAndWrite() {
  const source = {
    order_id: '7',
    placed_at: '2031-05-06T09:08:09+02:00',
    is_gift: 'false',
    contact: 'ops@example.com',
    shipping: { carrier: 'post' },
    state: 'S',
    lines: [{ count: '2' }, {}],
    undeclared: 'dropped',
  };
  const order = map(source, Order);
  // @ts-expect-error the result is an Order, and not `any`
  order satisfies string;
  const areInstances = [
    order instanceof Order,
    order.lines[0] instanceof Line,
    order.placedAt instanceof Date,
  ];
  return { mapped: { areInstances, ...order }, written: toMap(order) };
}

function fail() {
  try {
    return map({ contact: 'ops', lines: [{ count: 1 }, { count: 0 }] }, Order);
  } catch (error) {
    if (!(error instanceof MappingError)) throw error;
    return error.issues.map(({ code, path, message }) => ({ code, path, message }));
  }
}

function relate() {
  const records = [
    { title: 'Ebb', artist_id: '1' },
    { title: 'Other', artist_id: 2 },
    { title: 'Flow', artist_id: 1 },
  ];
  const artist = mapMany([{ id: 1 }], Artist, { sources: [{ type: Album, records }] })[0]!;
  return {
    titles: artist.albums.map(({ title }) => title),
    linksBack: artist.albums[0]?.artist === artist,
  };
}

async function wait() {
  const batches: number[][] = [];
  const depotName = batched(async (ids: number[]) => {
    batches.push(ids);
    return ids.map((id) => `Depot ${id}`);
  });
  class Stop {
    @MapField({ type: Number, transformer: cached(depotName) }) depot?: string;
  }
  const first = await mapManyAsync([{ depot: 4 }, { depot: 9 }, { depot: '4' }], Stop);
  const fromCache = await mapManyAsync([{ depot: 9 }], Stop);
  return { depots: [...first, ...fromCache].map(({ depot }) => depot), batches };
}

function fromData() {
  const spec = { version: 1, fields: { total: { expr: 'count * 2' } } };
  const { mappings } = inferMapping({ csvText: 'Order ID;Colour\n7;"red; dark"' }, Order);
  return {
    loaded: map({ count: 4 }, loadMapping(spec)),
    inferred: mappings.map(({ source, target }) => [source, target]),
    transformed: transformJson({ sum: '#add(#valueof($.a),0.2)' }, { a: 0.1 }),
  };
}

export async function observe(): Promise<object> {
  return {
    decorators: decoratorMode(),
    ...mapAndWrite(),
    issues: fail(),
    related: relate(),
    ...fromData(),
    awaited: await wait(),
  };
}
