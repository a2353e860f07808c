import { type DefinitionError, MAPPED, MAPPING, REVERSED, REVERSING } from '@mapwright/core';
import { buildMapping, ENTERING, modelType, wholeObjectType } from '@mapwright/core/declaring';
import type { ModelDefinition } from '@mapwright/core/describing';
import { noteEnclosing } from '@mapwright/core/running';
import { CONVENTIONS, type Data, isPlainObject } from '@mapwright/core/values';
import { type CompositeAlias, expandAliases } from '../aliases/expand-aliases.ts';
import type { Callable } from '../expressions/compile.ts';
import { writtenAs } from '../origins.ts';
import { unknownName } from '../unknown-name.ts';
import { checkInherited } from './check-inherited.ts';
import type { Loading, NamedModel } from './loading.ts';
import type { Place } from './place.ts';
import { computation, expression, functionName, functionReference } from './read-expression.ts';
import { absentValues, fieldWith } from './read-field.ts';
import { rules } from './read-rules.ts';
import { automaticReverser, reverserWith, stepsWith } from './read-steps.ts';
import { typeWith } from './read-type.ts';
import {
  about,
  anything,
  choice,
  counting,
  either,
  flag,
  has,
  isText,
  type Members,
  named,
  objectOf,
  type Read,
  recordOf,
  refined,
  registered,
  type Shape,
  text,
  texts,
} from './shapes.ts';

export const HOOKS = { mapping: MAPPING, mapped: MAPPED, reversing: REVERSING, reversed: REVERSED };

export const model: Shape<unknown> = named('model', () => modelWith({}));
const type = typeWith(model);
const steps = stepsWith(type);
const registeredClass = registered(
  'class',
  ({ names }) => new Map([...names.types].filter(([, each]) => typeof each === 'function')),
);

const naming: Shape<unknown> = {
  ...refined(
    text,
    (name, place, { names: { functions } }) =>
      functions.get(name) ??
      (Object.hasOwn(CONVENTIONS, name)
        ? name
        : place.mistake(
            unknownName('naming', name, [...Object.keys(CONVENTIONS), ...functions.keys()]),
          )),
  ),
  describe: () => ({ type: 'string', anyOf: [{ enum: Object.keys(CONVENTIONS) }, {}] }),
};

const everyField = refined(
  objectOf({ before: steps, after: steps, reverser: reverserWith(steps), when: computation }),
  ({ before = [], after = [], reverser, when }) => ({
    before: before.map(({ callback }) => callback),
    after: after.map(({ callback }) => callback),
    // One reverser cannot run on both sides of a field's own.
    reverser:
      reverser ??
      (before.every(({ inverse }) => inverse === 'identity')
        ? automaticReverser(after)
        : undefined),
    when,
  }),
);

const expand = refined(
  recordOf(
    objectOf({
      aliases: texts,
      set: recordOf(anything),
      compute: either<Callable>(
        'an expression or { "function": name }',
        [
          isText,
          refined(expression, ({ evaluate, source }) =>
            writtenAs<Callable>(
              (value, expanded) => evaluate(value, expanded, expanded),
              () => source,
            ),
          ),
        ],
        [isPlainObject, functionReference],
      ),
    }),
  ),
  (composites, place) => {
    try {
      return expandAliases(composites as Record<string, CompositeAlias>);
    } catch (error) {
      return place.mistake((error as DefinitionError).mistakes.join('; '));
    }
  },
);

/** Builds a named model, unless that has happened. */
export function buildNamed(entry: NamedModel, loading: Loading, shape = model): unknown {
  if (entry.state !== 'waiting') return entry.type;
  entry.state = 'building';
  entry.type = shape.read(entry.spec, entry.place, loading);
  entry.state = 'built';
  return entry.type;
}

const base = refined(text, (name, place, loading) => {
  const entry = loading.models.get(name);
  if (entry?.state === 'building')
    return place.mistake(`cannot extend ${name}, which contains or extends this model`);
  if (entry) return buildNamed(entry, loading);
  const { types } = loading.names;
  return (
    types.get(name) ??
    place.mistake(unknownName('model', name, [...loading.models.keys(), ...types.keys()]))
  );
});

const LABELS = {
  name: about('Names the model in messages and JSON Schemas.', text),
  description: about('A note for people, which goes into schemas.', text),
};

const OPTIONS = {
  ...LABELS,
  fields: recordOf(counting('fields', fieldWith(type, steps))),
  naming: about('How the names of fields are spelled in the source.', naming),
  unknownKeys: about(
    'What happens to a key that no field reads.',
    choice('drop', 'reject', 'keep'),
  ),
  required: about("The default for the fields' required.", flag),
  strict: about("The default for the fields' strict.", flag),
  absent: about("The default for the fields' absent.", absentValues),
  bail: about("The default for the fields' bail.", flag),
  ignoreCase: about('Finds source keys in any case.', flag),
  rules: about('Rules across fields.', rules),
  target: about('A registered class to build.', registeredClass),
  create: about('A registered function that builds the result from the values.', functionName),
  hooks: objectOf({
    mapping: functionName,
    mapped: functionName,
    reversing: functionName,
    reversed: functionName,
  }),
  extends: about('A model whose fields and options are inherited.', base),
  pick: about('Inherits only these fields.', texts),
  omit: about('Inherits all but these fields.', texts),
  from: about("The source's registered class, whose properties become fields.", registeredClass),
  convertKeys: about('Takes undeclared keys too, at any depth, and spells them this way.', naming),
  ignore: about('Keys that from and convertKeys leave out.', texts),
  everyField: about('Transformers and a condition for all fields.', everyField),
  expand: about('Source keys that each stand for several.', expand),
};

/** A model without a name of its own is called after its key in `models`, or the field that holds it. */
function nameAt({ path }: Place): string {
  const [first, key] = path;
  const fields = path.filter((_key, at) => path[at - 1] === 'fields');
  return [first === 'models' ? key : 'Mapping', ...fields].join('.');
}

/** A spec must not replace the behaviour of a class that it was only given to fill. */
function refuseMethods({ target, fields }: ModelDefinition, place: Place): void {
  for (const { property } of target ? fields : []) {
    let holder = target!.prototype as object | null;
    while (holder && !Object.hasOwn(holder, property))
      holder = Object.getPrototypeOf(holder) as object | null;
    if (holder && typeof Object.getOwnPropertyDescriptor(holder, property)!.value === 'function')
      place.at('fields', property).mistake('would replace a method of the target');
  }
}

/** The fields and steps that a model has without spelling them out. */
function countImplied(
  built: ModelDefinition,
  ownFields: number,
  place: Place,
  loading: Loading,
): void {
  const { before = [], after = [] } = built.mapping?.settings.everyField ?? {};
  loading.count('fields', built.fields.length - ownFields, place);
  loading.count('steps', built.fields.length * [before, after].flat().length, place);
}

function build(found: Read<typeof OPTIONS>, spec: Data, place: Place, loading: Loading): unknown {
  const { hooks = {}, expand: expanding, ...options } = found;
  if (expanding && hooks.mapping) place.mistake('expand cannot be combined with the mapping hook');
  // A mistake in one of these is reported already, and would only cause others.
  if (['extends', 'from', 'convertKeys', 'fields'].some((key) => key in spec && !(key in found)))
    return modelType(buildMapping({ fields: {} }));
  const definition = {
    name: nameAt(place),
    ...options,
    ...Object.fromEntries(
      Object.entries(hooks).map(([name, hook]) => [HOOKS[name as keyof typeof HOOKS], hook]),
    ),
    ...(expanding && { [MAPPING]: expanding }),
  };
  const built = buildMapping(definition as never);
  // Only known once all expressions are read, which is before anything is planned.
  Object.defineProperty(built.hookHolders[0], ENTERING, {
    get: () => loading.enclosingReaders > 0 && noteEnclosing,
  });
  countImplied(built, Object.keys(found.fields ?? {}).length, place, loading);
  refuseMethods(built, place);
  checkInherited(built, found.fields ?? {}, place, loading);
  loading.built.set(built, place);
  return modelType(built);
}

/** The shape of a model. The root has further options, which are read before it. */
export function modelWith(further: Members): Shape<unknown> {
  const members = objectOf({ ...further, ...OPTIONS });
  const withoutFurther = <Options extends object>(options: Options): Options =>
    Object.fromEntries(
      Object.entries(options).filter(([key]) => !Object.hasOwn(further, key)),
    ) as Options;
  const withFields: Shape<unknown> = {
    describe: (definitions) => members.describe(definitions),
    read(spec, place, loading) {
      const found = members.read(spec, place, loading);
      return found && build(withoutFurther(found), spec as Data, place, loading);
    },
  };
  const reverser = either<unknown>(
    '',
    [(value) => value === 'identity', text],
    [() => true, computation],
  );
  const whole = refined(
    objectOf(
      {
        ...further,
        ...LABELS,
        convert: about('Maps the whole object, in place of fields.', computation),
        reverser,
      },
      ['convert'],
    ),
    (found, place) =>
      wholeObjectType({
        name: found.name ?? nameAt(place),
        convert: found.convert,
        reverser: found.reverser as never,
      }),
  );
  return either('an object', [has('convert'), whole], [isPlainObject, withFields]);
}
