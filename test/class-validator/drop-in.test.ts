import { IntersectionType, OmitType, PartialType } from '@nestjs/mapped-types';
import * as original from 'class-validator';
import { configure, MappingError } from 'mapwright';
import * as ours from 'mapwright/class-validator';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { functionsFor } from '../../packages/compat/src/class-validator/functions.ts';

const { IsInt, IsString, Min, Validate, ValidateNested, ValidatePromise } = ours;

function classWith(decorators: Record<string, PropertyDecorator[]>, Parent = class {}) {
  class Subject extends Parent {}
  for (const [key, list] of Object.entries(decorators))
    for (const decorate of list) decorate(Subject.prototype, key);
  return Subject;
}
const instanceOf = (type, values = {}) => Object.assign(new type(), values);
const failures = (object, options?) =>
  ours
    .validateSync(object, options)
    .flatMap(({ property, constraints }) =>
      Object.keys(constraints!).map((key) => `${property} ${key}`),
    );

test('it exports all that the original does, and replaces only what validates', () => {
  const names = Object.keys(original).filter((name) => name !== 'default');
  expect(
    names.filter((name) => Reflect.get(ours, name) !== Reflect.get(original, name)).sort(),
  ).toEqual(['Validator', 'validate', 'validateOrReject', 'validateSync']);
  expect(Object.keys(ours).filter((name) => !names.includes(name))).toEqual([]);
});

describe.each([true, false])('with codegen %s', (codegen) => {
  beforeAll(() => configure({ codegen }));
  afterAll(() => configure({ codegen: true }));
  afterEach(() => original.useContainer(undefined as never));

  test('that engine runs', () => {
    let stack;
    const spy = ours.ValidateIf(() => void (stack = new Error().stack) as never);
    ours.validateSync(instanceOf(classWith({ a: [spy] })));
    expect(stack.includes('mapwright-generated')).toBe(codegen);
  });

  test('the functions and methods take a schema name first, and Validator can be extended', async () => {
    const bad = instanceOf(classWith({ a: [IsInt()] }), { a: 'x' });
    const expected = original.validateSync(bad);
    class Own extends ours.Validator {}
    expect(new Own()).toBeInstanceOf(original.Validator);
    expect(new Own().validateSync('name', bad)).toStrictEqual(expected);
    expect(await ours.validate('name', bad)).toStrictEqual(expected);
    await expect(new Own().validateOrReject(bad)).rejects.toStrictEqual(expected);
    expect(String(ours.validateSync(bad)[0])).toBe(String(expected[0]));
  });

  test('declarations after the first use count: on the class, on a bare parent, on a constraint', () => {
    class Refuses {
      validate = () => false;
    }
    const Parent = classWith({});
    const Child = classWith({ a: [Validate(Refuses)] }, Parent);
    expect(failures(new Child())).toEqual([]);
    IsInt()(Child.prototype, 'b');
    expect(failures(new Child())).toEqual(['b isInt']);
    IsString()(Parent.prototype, 'c');
    expect(failures(new Child())).toEqual(['b isInt', 'c isString']);
    ours.ValidatorConstraint({ name: 'late' })(Refuses);
    expect(failures(new Child())).toEqual(['a late', 'b isInt', 'c isString']);
  });

  test('a class is planned once for each choice of groups, which may change afterwards', () => {
    const Subject = classWith({ a: [IsInt({ groups: ['x'] })], b: [IsInt({ groups: ['y'] })] });
    const scan = vi.spyOn(original.getMetadataStorage(), 'getTargetValidationMetadatas');
    const groups = ['x'];
    expect(failures(new Subject(), { groups })).toEqual(['a isInt']);
    classWith({ unrelated: [IsInt()] });
    groups[0] = 'y';
    expect(failures(new Subject(), { groups })).toEqual(['b isInt']);
    expect(failures(new Subject(), { groups: ['x'], whitelist: true })).toEqual(['a isInt']);
    expect(scan).toHaveBeenCalledTimes(2);
    scan.mockRestore();
  });

  test("Nest's mapped types work", () => {
    const User = classWith({ name: [IsString()], age: [IsInt(), Min(1)] });
    const Derived = IntersectionType(
      PartialType(OmitType(User, ['name'] as never)),
      classWith({ id: [IsInt()] }),
    );
    const strict = { whitelist: true, forbidNonWhitelisted: true };
    expect(failures(instanceOf(Derived, { id: 1 }), strict)).toEqual([]);
    expect(failures(instanceOf(Derived, { name: 'a', age: 0 }), strict)).toEqual([
      'name whitelistValidation',
      'age min',
      'id isInt',
    ]);
  });

  test("the container is asked for a user's constraint on each use, and for no built-in one", () => {
    // The name that class-validator gives to the classes that it makes itself.
    class CustomConstraint {
      constructor(readonly allowed: unknown) {}
      validate(value) {
        return value === this.allowed;
      }
    }
    ours.ValidatorConstraint({ name: 'isInt' })(CustomConstraint);
    const subject = instanceOf(classWith({ a: [Validate(CustomConstraint), Min(0)] }), { a: 2 });
    const asked: unknown[] = [];
    ours.useContainer({ get: (type) => new type(asked.push(type)) });
    const options = { dismissDefaultMessages: true };
    expect([failures(subject, options), failures(subject, options)]).toEqual([['a isInt'], []]);
    expect(asked).toEqual([CustomConstraint, CustomConstraint]);
  });

  test('what a constraint throws or rejects with is passed on', async () => {
    const fault = new Error('database down');
    const failing = (validate) =>
      instanceOf(classWith({ a: [ours.ValidateBy({ name: 'n', validator: { validate } })] }));
    const throwing = failing(() => {
      throw fault;
    });
    expect(() => ours.validate(throwing)).toThrow(fault);
    await expect(ours.validateOrReject(throwing)).rejects.toBe(fault);
    await expect(ours.validate(failing(() => Promise.reject(fault)))).rejects.toBe(fault);
  });

  describe('where the original crashes', () => {
    const Link = classWith({ next: [ValidateNested()] });
    const chain = (length: number) =>
      Array.from({ length }).reduce((next) => instanceOf(Link, { next }), 5);

    test('a cycle is an error with its path', () => {
      const first = new Link();
      first.next = [instanceOf(Link, { next: first })];
      expect(() => ours.validateSync(first)).toThrow(
        'next[0].next: refers back to an object that contains it',
      );
    });

    test('1,000 levels are validated, and 100,000 are an error', () => {
      expect(ours.validateSync(chain(1000) as object)).toHaveLength(1);
      expect(() => ours.validateSync(chain(100_000) as object)).toThrow(MappingError);
    });

    test('a cycle of promises ends', async () => {
      const Lazy = classWith({ next: [ValidateNested(), ValidatePromise()] });
      Object.defineProperty(Lazy.prototype, 'next', {
        get() {
          return Promise.resolve(this);
        },
      });
      await expect(ours.validate(new Lazy())).rejects.toThrow(
        'the promise in Subject.next leads back to itself',
      );
    });

    test('an object without a prototype has no rules', () => {
      expect(failures(Object.create(null))).toEqual(['undefined unknownValue']);
    });

    test('a property may have a name that every object inherits', () => {
      const Subject = classWith({ toString: [IsInt()], ['__proto__']: [IsInt()] });
      expect(failures(new Subject())).toEqual(['toString isInt', '__proto__ isInt']);
    });
  });

  test('whitelist does not let an own __proto__ through', () => {
    const subject = instanceOf(classWith({ a: [ours.Allow()] }));
    Object.defineProperty(subject, '__proto__', {
      value: {},
      enumerable: true,
      configurable: true,
    });
    ours.validateSync(subject, { whitelist: true });
    expect(Object.keys(subject)).toEqual([]);
  });

  test('names stay text in generated code', () => {
    const name = '"]; throw 1; //\n${a}`';
    const Subject = classWith({ [name]: [IsInt(), ValidateNested()] });
    Object.defineProperty(Subject, 'name', { value: name });
    expect(failures(new Subject())).toEqual([`${name} isInt`]);
  });
});

describe('metadata that cannot be read', () => {
  const shared = original.getMetadataStorage();
  const useStorage = (storage) =>
    Object.assign(globalThis, { classValidatorMetadataStorage: storage });
  afterEach(() => void useStorage(shared));

  test('the storage of 0.13 is refused, whichever version is asked', async () => {
    const older = await import('class-validator-0.13');
    useStorage(new older.MetadataStorage());
    for (const library of [older, original])
      expect(() => functionsFor(library as never)).toThrow(/cannot read.*0\.14 or 0\.15/);
  });

  test('a version with another option or another kind of rule is refused', () => {
    const registerDecorator = (settings) => (
      settings.options.severity,
      original.registerDecorator(settings)
    );
    expect(() => functionsFor({ ...original, registerDecorator })).toThrow('has "severity"');
    const ValidationTypes = { ...original.ValidationTypes, UNION: 'unionValidation' } as never;
    expect(() => functionsFor({ ...original, ValidationTypes })).toThrow('has "unionValidation"');
  });

  test('a rule of an unknown kind is not skipped', () => {
    const Subject = classWith({});
    useStorage(new original.MetadataStorage());
    const entry = { type: 'isEmail', target: Subject, propertyName: 'a' };
    original.getMetadataStorage().addValidationMetadata(entry as never);
    expect(() => failures(new Subject())).toThrow('Subject.a has a rule of the kind "isEmail"');
  });

  test('a registered schema, at which the original throws a TypeError, is named', () => {
    useStorage(new original.MetadataStorage());
    ours.registerSchema({ name: 'user', properties: { a: [{ type: 'isInt', name: 'isInt' }] } });
    expect(() => original.validateSync('user', {})).toThrow(TypeError);
    expect(() => ours.validateSync('user', {})).toThrow(
      'once a schema is registered, as "user" is',
    );
  });
});
