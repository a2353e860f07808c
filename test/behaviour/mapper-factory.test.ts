// oxlint-disable typescript/no-unsafe-declaration-merging -- how mapper-factory types its methods
import { types } from 'node:util';
import {
  copy,
  map,
  MapClass,
  MapField,
  type MapInterface,
  MapperFactory,
  objToModel,
  toMap,
  toModel,
} from 'mapwright';
import { describe, expect, test } from 'vitest';
import { issuesOf } from './support/failures.ts';

const skills = {
  src: 'file.skills[0][1]',
  transformer: (list: string[]) => list.map((skill) => `${skill}!`),
  reverser: (list: string[]) => list.map((skill) => skill.slice(0, -1)),
};

class Named {
  greet() {
    return 'ahoy';
  }
}

@MapClass()
class Sailor extends Named {
  id?: string;
  @MapField({ src: 'call_sign' }) name?: string;
  @MapField(skills) skills?: string[];
  @MapField({
    transformer: (list) =>
      list.map((each: unknown) => new (Sailor as new (source: unknown) => Sailor)(each)),
  })
  crew?: Sailor[];
}
interface Sailor extends MapInterface<Sailor> {}

class Pilot extends MapperFactory {
  id?: string;
  @MapField({ src: 'call_sign' }) name?: string;
  @MapField(skills) skills?: string[];
  @MapField({ transformer: (list) => list.map((each: unknown) => new Pilot(each)) }) crew?: Pilot[];
}

const source = {
  call_sign: 'Heron',
  file: { skills: [[undefined, ['knots']]] },
  crew: [{ call_sign: 'Tern' }],
  id: 'x1',
};
const mapped = { name: 'Heron', skills: ['knots!'], crew: [{ name: 'Tern' }], id: 'x1' };

describe.each([
  ['@MapClass', Sailor as unknown as typeof Pilot],
  ['MapperFactory', Pilot],
])('%s', (_name, Person) => {
  test('from, the constructor and map agree, and keep undeclared keys', () => {
    for (const person of [new Person().from(source), new Person(source), map(source, Person)]) {
      expect(person).toEqual(mapped);
      expect(
        [person, person.crew![0]].map(
          (each) => each instanceof Person && each.constructor === Person,
        ),
      ).toEqual([true, true]);
      expect(person.toMap()).toEqual(source);
      expect(toMap(person)).toEqual(source);
    }
  });

  test('from and toModel give new instances', () => {
    const blank = new Person();
    expect(blank.from(source)).not.toBe(blank);
    expect(blank.toModel({ name: 'Heron' })).toEqual({ name: 'Heron' });
    expect(blank.empty()).toBe(true);
  });

  test('a source may hold instances, which are not transformed again', () => {
    const captain = new Person({ call_sign: 'Gull', crew: [new Person(source)] });
    expect(captain.crew).toEqual([mapped]);
  });

  test('objToModel and toModel copy by property name', () => {
    const person = new Person();
    expect(person.objToModel({ name: 'Heron', skills: ['a'], id: 'x', toMap: 1 })).toBe(person);
    expect(person.toMap()).toEqual({
      call_sign: 'Heron',
      file: { skills: [[undefined, ['']]] },
      id: 'x',
    });
    expect(objToModel(new Person(), new Person(source))).toEqual(mapped);
    expect(toModel({ name: 'Heron' }, Person)).toBeInstanceOf(Person);
  });

  test('empty and filled', () => {
    const states = [{}, { call_sign: '' }, source]
      .map((each) => new Person(each))
      .map((each) => [each.empty(), each.filled()]);
    expect(states).toEqual([
      [true, false],
      [false, false],
      [false, true],
    ]);
  });

  test('get and set take paths, and cannot reach a prototype', () => {
    const person = new Person(source);
    person.set('crew[0].name', 'Skua');
    person.set('name', 'Auk');
    person.set('__proto__.polluted', 1);
    person.set('constructor.prototype.polluted', 1);
    expect([person.get('crew[0].name'), person.get('name'), person.get('a.b')]).toEqual([
      'Skua',
      'Auk',
      undefined,
    ]);
    expect('polluted' in new Person()).toBe(false);
    expect(() => person.set('toMap.polluted', 1)).toThrow('not an object');
  });

  test('copies are deep', () => {
    const person = new Person(source);
    for (const twin of [person.copy(), copy(person), new Person(person.toMap())]) {
      expect(twin).toEqual(mapped);
      expect(twin.crew![0]).not.toBe(person.crew![0]);
      expect(twin.crew![0]).toBeInstanceOf(Person);
    }
  });

  test('a bad source is an error', () => {
    expect(issuesOf(() => new Person('text'))).toEqual(['invalid_type']);
  });

  test('the fields of a subclass do not wipe what was mapped, and later writes count', () => {
    class Officer extends Person {
      @MapField(Number) rank = 1;
      @MapField(Number) pay = 1;
      constructor(given?: unknown) {
        super(given);
        this.pay *= 10;
      }
    }
    const officer = new Officer({ call_sign: 'Kite', pay: '3' });
    expect(officer).toEqual({ name: 'Kite', rank: 1, pay: 30 });
    Object.defineProperty(officer, 'pay', { value: 5 });
    expect(officer.pay).toBe(5);
  });
});

test('only an instance whose fields would be wiped is a Proxy', () => {
  class Fieldless extends MapperFactory {}
  const instances = [
    new Pilot(source),
    new Pilot(),
    map(source, Pilot),
    new Fieldless(source),
    new Sailor().from(source),
  ];
  expect(instances.map(types.isProxy)).toEqual([true, false, false, false, false]);
});

test('@MapClass keeps the parent, the name, own methods and constructor parameters', () => {
  @MapClass({ unknownKeys: 'drop' })
  class Boat {
    @MapField(String) name?: string;
    constructor(readonly port: unknown = 'home') {}
    get() {
      return 'own';
    }
  }
  const boat = new Boat({ name: 'not a source' }) as Boat & Pick<MapInterface<Boat>, 'from'>;
  expect(boat.from({ name: 'Ark', extra: 1 })).toEqual({
    name: 'Ark',
    port: { name: 'not a source' },
  });
  expect([boat.get(), new Sailor().greet(), Sailor.name]).toEqual(['own', 'ahoy', 'Sailor']);
});

test('in a hierarchy of @MapClass classes, each transformer runs once', () => {
  @MapClass()
  class Mate extends Sailor {
    @MapField(Number) watch?: number;
  }
  const mate = new (Mate as new (source: unknown) => Mate)({ ...source, watch: '2' });
  expect(mate).toEqual({ ...mapped, watch: 2 });
  expect(types.isProxy(mate)).toBe(false);
});
