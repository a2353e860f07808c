import { readFileSync } from 'node:fs';
import { configure } from 'mapwright';
import * as entry from 'mapwright/mapper-factory';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compileErrors } from '../types/compile.ts';
import type * as Classes from './classes.ts';

const FILE = `${import.meta.dirname}/classes.ts`;

function compiled(options: ts.CompilerOptions): typeof Classes {
  const exports = {};
  const settings = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS, ...options };
  // oxlint-disable-next-line typescript/no-implied-eval, no-new-func -- one file, compiled in four ways
  new Function('exports', 'require', ts.transpile(readFileSync(FILE, 'utf8'), settings))(
    exports,
    () => entry,
  );
  return exports as never;
}

test.each([true, false])(
  'the classes compile (experimentalDecorators: %s)',
  (experimentalDecorators) => {
    expect(compileErrors([FILE], { experimentalDecorators })).toBe('');
  },
);

const SETTINGS = [true, false].flatMap((experimentalDecorators) =>
  [true, false].flatMap((useDefineForClassFields) =>
    [true, false].map((codegen) => ({ experimentalDecorators, useDefineForClassFields, codegen })),
  ),
);

describe.each(SETTINGS)('%j', ({ codegen, ...options }) => {
  const { Ferry, Port, Ship, Tug, Voyage } = compiled(options);
  beforeAll(() => configure({ codegen }));
  afterAll(() => configure({ codegen: true }));

  test('from fills the instance itself, and toMap gives the source back', () => {
    const source = {
      ship_name: 'Tern',
      hull: { decks: [[undefined, 'A,B']], length: 40 },
      in_service: 'Y',
      flag: 'NZ',
    };
    const ship = new Ship();
    expect(ship.from(source)).toBe(ship);
    expect({ ...ship }).toEqual({
      name: 'Tern',
      decks: ['A', 'B'],
      metres: 40,
      isInService: true,
      flag: 'NZ',
    });
    expect(ship.toMap()).toEqual(source);
  });

  test('without a source only initialize has an effect, and toMap omits what is undefined', () => {
    for (const ship of [new Ship().from(), new Ship().from(null), new Ship().from({ hull: null })])
      expect(ship.toMap()).toStrictEqual({ in_service: 'N' });
  });

  test('a constructor may call from, and a redeclared field keeps no option', () => {
    expect({ ...new Ferry({ ship_name: 'Tern', active: 'Y', seats: 20 }) }).toEqual({
      name: 'Tern',
      isInService: 'Y',
      seats: 20,
    });
    expect(new Ferry({ in_service: 'Y' }).toMap()).toStrictEqual({ in_service: 'Y', seats: 100 });
    expect(new Ship().from({ active: 1 })).toMatchObject({ isInService: false, active: 1 });
  });

  test('dates, objects and arrays go both ways', () => {
    const source = {
      left_at: '2031-02-03T04:05:06.000Z',
      home_port: { port_code: 'WLG' },
      stops: [{ port_code: 'PCN' }, null],
    };
    const voyage = new Voyage().from(source);
    expect(voyage.leftAt).toEqual(new Date(source.left_at));
    for (const port of [voyage.home, voyage.stops![0]]) expect(port).toBeInstanceOf(Port);
    expect(voyage.toMap()).toStrictEqual(source);
    const blank = new Voyage().from({ left_at: '', home_port: 0, stops: 'none' });
    expect({ ...blank }).toStrictEqual({ leftAt: null, home: null, stops: [] });
    expect(blank.toModel({ stops: null }).toMap()).toStrictEqual({
      left_at: null,
      home_port: null,
      stops: [],
    });
  });

  test('the constructor of MapperFactory maps, and class fields do not wipe that', () => {
    const source = { tug_name: 'Kea', partner: { tug_name: 'Tui' }, tonnes: 80 };
    const tug = new Tug(source);
    expect([tug.name, tug.partner!.name, tug.tonnes]).toEqual(['Kea', 'Tui', 80]);
    expect([tug.toMap(), tug.copy().toMap(), new Tug().objToModel(tug).toMap()]).toEqual([
      source,
      source,
      source,
    ]);
    expect(new Tug().empty()).toBe(true);
  });

  test('empty and filled go by own properties', () => {
    const ports = [
      new Port(),
      new Port().from({ port_code: null }),
      new Port().from({ port_code: '' }),
      new Port().from({ port_code: 'WLG', depth: null }),
    ];
    expect(ports.map((port) => port.empty())).toEqual([true, true, false, false]);
    expect(ports.map((port) => port.filled())).toEqual([false, false, true, false]);
  });

  test('toModel converts nothing and copies arrays one level deep, and copy goes all the way', () => {
    const values = {
      home: new Port().from({ port_code: 'WLG' }),
      stops: [new Port()],
      leftAt: new Date(5),
    };
    const voyage = new Voyage();
    expect(voyage.toModel(values)).toBe(voyage);
    expect([
      voyage.home === values.home,
      voyage.stops === values.stops,
      voyage.stops![0] === values.stops[0],
    ]).toEqual([true, false, true]);
    voyage.set('home.voyage', voyage);
    const copy = voyage.copy();
    expect(copy).toStrictEqual(voyage);
    for (const path of ['home', 'stops[0]', 'leftAt'])
      expect(copy.get(path)).not.toBe(voyage.get(path));
    expect(copy.get('home.voyage')).toBe(copy);
  });

  test('get and set take dots and brackets', () => {
    const ship = new Ship();
    ship.set('crew[1].name', 'Mate');
    expect([ship.get('crew[1].name'), ship.get('crew.length'), ship.get('crew[0].name')]).toEqual([
      'Mate',
      2,
      undefined,
    ]);
  });
});
