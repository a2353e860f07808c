import { isPlainObject } from '@mapwright/core/values';
import { wordsForUse } from '../name-classes.ts';
import { describesKeys } from './class-table.ts';
import { isOfType, type JsonType } from './conjunction.ts';
import { rulesFor, testOf, warnOfUnchecked } from './constraints.ts';
import type { Literal, RuleCall, Value } from './declarations.ts';
import { entriesOf } from './named-schemas.ts';
import { type Holder, isOpen, open, plain, type Reading, type Typed } from './reading.ts';
import type { Schema } from './schema-document.ts';

const UNCHECKED_KEYS = ['maxProperties', 'propertyNames', 'patternProperties'];
const DEPENDENCIES = ['dependencies', 'dependentRequired', 'dependentSchemas'];
const FORMAT_TYPES = new Map<unknown, 'Date' | 'calendarDate' | 'Uint8Array'>([
  ['date-time', 'Date'],
  ['date', 'calendarDate'],
  ['byte', 'Uint8Array'],
]);

const isAnything = (value: Value): boolean =>
  isOpen(value, 'value') && value.isNullable && value.rules.length === 0;

export function readListed(
  reading: Reading,
  listed: readonly unknown[],
  types: readonly JsonType[] | undefined,
  parts: readonly Schema[],
): Typed {
  const values = (types ?? (['string', 'number', 'boolean', 'array', 'object'] as const)).flatMap(
    (type) => {
      const ofType = listed.filter((value) => isOfType(value, type));
      return ofType.length > 0
        ? ofType.filter(testOf(rulesFor(reading.document, parts, type, false)))
        : [];
    },
  );
  const from = parts.find((part) => 'enum' in part || 'const' in part) ?? parts[0]!;
  if (values.length < listed.filter((value) => value !== null).length)
    reading.document.warn(from, 'it lists values that it does not allow, and these are left out');
  if (values.length > 0 && values.every((value) => typeof value !== 'object'))
    return plain({ kind: 'enum', values: [...new Set(values as Literal[])] });
  const rule: RuleCall = {
    name: 'IsIn',
    args: [values.length > 0 ? values : [null]],
    keyword: 'enum',
    from,
  };
  return { type: open(values.length > 0 ? 'value' : 'nothing'), rules: [rule] };
}

export function readOfType(
  reading: Reading,
  type: JsonType,
  parts: readonly Schema[],
  holder: Holder,
): Typed {
  if (type === 'object') return objectOf(reading, parts, holder);
  const rules = rulesFor(reading.document, parts, type, reading.checksFormats);
  if (type === 'array') return arrayOf(reading, parts, rules, holder);
  if (type !== 'string')
    return { type: { kind: 'scalar', name: type === 'boolean' ? 'Boolean' : 'Number' }, rules };
  const name = parts.map(({ format }) => FORMAT_TYPES.get(format)).find(Boolean);
  if (!name) return { type: { kind: 'scalar', name: 'String' }, rules };
  for (const { from, keyword } of rules)
    reading.document.warn(from, `${keyword} is not checked, since the property holds no text`);
  return plain({ kind: 'scalar', name });
}

function arrayOf(
  reading: Reading,
  parts: readonly Schema[],
  rules: readonly RuleCall[],
  holder: Holder,
): Typed {
  const { document } = reading;
  warnOfUnchecked(document, parts, ['contains', 'unevaluatedItems']);
  const inner = { ...holder, isCollection: true };
  const tuple = parts.find(({ prefixItems, items }) => Array.isArray(prefixItems ?? items));
  const holders = parts.filter((part) => 'items' in part || 'prefixItems' in part);
  if (!tuple) {
    const schemas = holders.map((part) => document.schemaIn(part, part.items));
    const item = reading.valueOf(schemas, inner);
    return { type: isAnything(item) ? open('array') : { kind: 'list', parts: [item] }, rules };
  }
  const positions = document.schemasIn(tuple, tuple.prefixItems ? 'prefixItems' : 'items');
  const rest = tuple.prefixItems ? tuple.items : tuple.additionalItems;
  const limitsOf = (name: string): number[] =>
    rules.filter((rule) => rule.name === name).map(({ args }) => args[0] as number);
  const min = Math.max(0, ...limitsOf('ArrayMinSize'));
  const max = Math.min(rest === false ? positions.length : Infinity, ...limitsOf('ArrayMaxSize'));
  const isExact = min === positions.length && max === min;
  const goesOn = max > positions.length && (rest !== undefined || max < Infinity);
  if (goesOn || holders.length > 1 || (!isExact && min > 0 && min !== positions.length)) {
    document.warn(tuple, 'the items of a tuple that has no fixed length are not checked');
    return { type: open('array'), rules };
  }
  if (!isExact) document.warn(tuple, 'the tuple is read as having exactly the items that it lists');
  return {
    type: { kind: 'tuple', parts: positions.map((schema) => reading.valueOf([schema], inner)) },
    rules: rules.filter(({ name }) => name === 'ArrayUnique'),
  };
}

function objectOf(reading: Reading, parts: readonly Schema[], holder: Holder): Typed {
  const { document } = reading;
  warnOfUnchecked(document, parts, [...UNCHECKED_KEYS, ...DEPENDENCIES]);
  const counting = parts.filter(({ minProperties }) => Number(minProperties) > 0);
  if (describesKeys(parts)) {
    warnOfUnchecked(document, counting, ['minProperties']);
    const type = reading.classes.classFor(parts);
    const { owner, key, isCollection = false } = holder;
    type.uses.push({
      owner,
      words: key || isCollection ? wordsForUse(key, isCollection).filter(Boolean) : [],
    });
    return plain(type);
  }
  warnOfUnchecked(
    document,
    counting.filter((part) => part.minProperties !== 1),
    ['minProperties'],
  );
  const rules = counting.slice(0, 1).map((from): RuleCall => ({
    name: 'IsNotEmptyObject',
    args: [],
    keyword: 'minProperties',
    from,
  }));
  const schemas = parts.flatMap((part) => {
    const others = part.additionalProperties ?? part.unevaluatedProperties;
    const patterns = entriesOf(part.patternProperties).map(([, schema]) => schema);
    if (patterns.length === 0) return isPlainObject(others) ? [others] : [];
    return patterns.length === 1 && !others ? [document.schemaIn(part, patterns[0])] : [];
  });
  const item = reading.valueOf(schemas, { ...holder, isCollection: true });
  return { type: isAnything(item) ? open('object') : { kind: 'record', parts: [item] }, rules };
}
