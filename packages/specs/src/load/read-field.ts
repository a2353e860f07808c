import type { TypeLike } from '@mapwright/core';
import { type DeclaredOptions, FIELD_OPTIONS, fieldMistakes } from '@mapwright/core/declaring';
import { type Data, isPlainObject } from '@mapwright/core/values';
import { namedKeysOf } from '../expressions/named-keys.ts';
import type { Transformation } from '../transformers/transformation.ts';
import { checkConstant, defaultOf } from './read-default.ts';
import { computation, functionName } from './read-expression.ts';
import { checkComparedValues, rules } from './read-rules.ts';
import { automaticReverser, reverserWith } from './read-steps.ts';
import { isTypeForm } from './read-type.ts';
import {
  about,
  anything,
  choice,
  either,
  flag,
  has,
  isText,
  listOf,
  named,
  number,
  objectOf,
  path,
  pathOfKind,
  refined,
  type Shape,
  simple,
  text,
  texts,
} from './shapes.ts';

export const absentValues: Shape<unknown> = simple(FIELD_OPTIONS.absent, {
  type: 'array',
  items: { type: ['string', 'number', 'boolean', 'null'] },
});

const PLAIN_OPTIONS = {
  description: about('A note for people, which goes into schemas.', text),
  examples: about('For schemas, as a source would send them.', listOf(anything)),
  deprecated: about('For schemas.', flag),
  src: about(
    'The path in the source: a.b[0], ["odd.key"] or /a/b/0. By default, the name after naming.',
    path,
  ),
  aliases: about('Further paths, tried in order.', listOf(path)),
  gather: about(
    'Several paths, given to the transformer as an array.',
    listOf(path, { minItems: 1 }),
  ),
  value: about('A constant, in place of a path.', anything),
  expr: about('An expression, in place of a path.', computation),
  dest: about('Where toMap writes, if not to src.', path),
  to: about("The path in the result, in place of the field's name.", pathOfKind(FIELD_OPTIONS.to)),
  always: about('Runs the transformers on absent and null values too.', flag),
  default: about('For an absent value.', anything),
  factory: about('A registered function that gives the default.', functionName),
  required: about(
    'An absent value is an issue: always, or while this holds.',
    either<unknown>(
      'true or false, an expression or { "function": name }',
      [(value) => typeof value === 'boolean', flag],
      [(value) => isText(value) || isPlainObject(value), computation],
    ),
  ),
  partial: about('No rule or transformer runs for an absent value.', flag),
  absent: about('Values that count as absent.', absentValues),
  bail: about('The rules stop at the first that fails.', flag),
  patch: about('"replace" has patch map a nested model whole.', choice('replace')),
  nullable: about('false refuses null.', flag),
  strict: about("Accepts only the type's own values.", flag),
  when: about('Skips the field unless this holds.', computation),
  rules,
  source: about('The named source that this declaration is for.', text),
  only: about('"in" is never written, and "out" never read.', choice('in', 'out')),
  groups: about(
    'Maps the field only when the call names one of these.',
    either<unknown>(
      'an array of groups, or { "in", "out" }',
      [Array.isArray, texts],
      [isPlainObject, objectOf({ in: texts, out: texts })],
    ),
  ),
  since: about('The first version that has the field.', number),
  until: about('The first version that no longer has it.', number),
  flatten: about("The nested model's fields sit in the parent's source.", flag),
  order: about('Fields run by this number.', number),
};

function optionsWith(type: Shape<unknown>, steps: Shape<Transformation[]>): Shape<DeclaredOptions> {
  const members = objectOf({
    ...PLAIN_OPTIONS,
    type: about('What the value is converted to.', type),
    transformer: about('Runs after type. A list runs left to right.', steps),
    reverser: about(
      'The way back, or "identity". Transformers with an inverse need none.',
      reverserWith(steps),
    ),
  });
  return {
    describe: (definitions) => members.describe(definitions),
    read(spec, place, loading) {
      const { compute, from, ...rest } = spec as Data;
      if (compute !== undefined) place.at('compute').mistake('is called expr in a spec');
      if (from !== undefined) place.at('from').mistake('the path in the source is called src');
      const found = members.read(rest, place, loading);
      if (!found) return undefined;
      const { expr, factory, transformer, reverser, ...plain } = found;
      if (factory && 'default' in found) place.mistake('default cannot be combined with factory');
      if (found.value != null && found.type)
        checkConstant(found.value, found.type as TypeLike, place.at('value'), loading);
      if (namedKeysOf(expr)?.variables.includes('$value'))
        place.at('expr').mistake('has no $value, since it stands in place of a path; name the key');
      // A step with nothing to undo, such as `dropNull`, leaves the value of its type.
      const keepsType = transformer?.every(({ inverse }) => inverse === 'identity') ?? true;
      const finalType = keepsType ? (found.type as TypeLike | undefined) : undefined;
      if (finalType) checkComparedValues(spec as Data, place, loading);
      const options = Object.entries({
        ...plain,
        compute: expr,
        default: factory ?? defaultOf(spec as Data, finalType, place, loading),
        transformer: transformer?.map(({ callback }) => callback),
        reverser: reverser ?? (transformer && automaticReverser(transformer)),
      }).filter(([, option]) => option !== undefined);
      const declared = Object.fromEntries(options) as DeclaredOptions;
      const mistakes = fieldMistakes(declared);
      for (const mistake of mistakes) place.mistake(mistake.replace('compute', 'expr'));
      // Without its type the field would only cause further mistakes.
      const lostItsType = 'type' in (spec as Data) && !found.type;
      return mistakes.length > 0 || lostItsType ? undefined : declared;
    },
  };
}

/** In `{ "fields": ..., "required": true }`, is the field required, or each field of its model? */
const NOT_BESIDE_A_TYPE = [...Object.keys(PLAIN_OPTIONS), 'type', 'transformer'].filter(
  (option) => option !== 'description',
);

/** A type that stands for a whole field. */
function bareType(type: Shape<unknown>): Shape<DeclaredOptions> {
  return {
    describe: (definitions) => ({
      allOf: [type.describe(definitions)],
      propertyNames: { not: { enum: NOT_BESIDE_A_TYPE } },
    }),
    read(spec, place, loading) {
      const options = NOT_BESIDE_A_TYPE.filter((option) => has(option)(spec));
      if (options.length > 0)
        return place.mistake(
          `a type with ${options.join(' and ')} beside it must be written as { "type": { ... } }, with the field's options outside and the type's own inside`,
        );
      const found = type.read(spec, place, loading);
      return found === undefined ? undefined : { type: found };
    },
  };
}

/** One for each source. A lone `[{ "type": "number" }]` looks like a list of numbers, and is none. */
function declarations(options: Shape<DeclaredOptions>): Shape<DeclaredOptions[]> {
  return refined(listOf(options, { minItems: 1 }), (list, place) =>
    list.length > 1 || list[0]!.source !== undefined
      ? list
      : place.mistake(
          'a list of options has one item for each source; for a list of values write [type], and otherwise leave out the brackets',
        ),
  );
}

/** An entry of `fields`: options, a list of them for several sources, or just a type. */
export function fieldWith(type: Shape<unknown>, steps: Shape<Transformation[]>): Shape<unknown> {
  const isOptions = (value: unknown): boolean => isPlainObject(value) && !isTypeForm(value, 'from');
  const options = named('fieldOptions', () => optionsWith(type, steps));
  return named('field', () =>
    either<unknown>(
      '',
      [isOptions, options],
      [
        (value) => Array.isArray(value) && value.length > 0 && value.every(isOptions),
        declarations(options),
      ],
      [() => true, bareType(type)],
    ),
  );
}
