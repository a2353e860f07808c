import { canGenerateCode, type Code, code, evaluate, member, Scope } from '@mapwright/core/codegen';
import {
  describeModel,
  describeType,
  type FieldDescription,
  type Variant,
} from '@mapwright/core/describing';
import { isInheritedName } from '@mapwright/core/values';
import type { Target } from './match-headers.ts';

type Read = (text: unknown) => unknown;

/** `fitted` is the file's own `record`, which must stay as it is, or else a copy that may be changed. */
export type Convert = (fitted: unknown, record: unknown) => unknown;

const [MINUS, POINT, ZERO] = [45, 46, 48];
/** A whole number of this many digits is exact, and so dividing it rounds as `Number` does. */
const MAX_LENGTH = 15;

/** Options that never look at the source, unless they are functions. Any other might. */
const BLIND_OPTIONS = new Set(
  'type src dest aliases required nullable default rules bail strict only groups since until source order patch description examples deprecated'.split(
    ' ',
  ),
);

/** The number for text such as `-12.50`. Anything else is left to core. */
function plainNumber(text: unknown): unknown {
  if (typeof text !== 'string' || text.length > MAX_LENGTH || text === '') return text;
  const first = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let scale = 0;
  for (let at = first; at < text.length; at++) {
    const character = text.charCodeAt(at);
    if (character >= ZERO && character <= ZERO + 9) {
      digits = digits * 10 + (character - ZERO);
      scale *= 10;
    } else if (character === POINT && scale === 0 && at > first) scale = 1;
    else return text;
  }
  if (scale === 1 || text.length === first) return text;
  const size = scale === 0 ? digits : digits / scale;
  return first === 0 ? size : -size;
}

function plainFlag(text: unknown): unknown {
  return text === 'true' ? true : text === 'false' ? false : text;
}

const READERS: Partial<Record<string, Read>> = {
  number: plainNumber,
  boolean: plainFlag,
};

/** The keys that a field reads, each with what it is read as. Undefined if the field could see others. */
function readsOf(described: FieldDescription): { key: string; form: string }[] | undefined {
  const { field, isStrict, hasConverter } = described;
  const layout = described.in?.layout;
  if (!layout) return [];
  const isBlind = Object.entries(field.options).every(
    ([name, value]) =>
      value === undefined ||
      (BLIND_OPTIONS.has(name) && (name === 'type' || typeof value !== 'function')),
  );
  if (!isBlind || hasConverter || layout.kind !== 'placed' || !layout.type) return undefined;
  const type = describeType(layout.type);
  if (type.kind !== 'scalar' || type.form === 'lookup') return undefined;
  if (layout.paths.some((path) => path.length !== 1)) return undefined;
  const form = isStrict || field.absent.length > 0 ? 'string' : type.form;
  return layout.paths.map(([key]) => ({ key: String(key).toLowerCase(), form }));
}

function compile(readers: ReadonlyMap<string, Read | undefined>): Convert | undefined {
  if (![...readers.values()].some(Boolean) || [...readers.keys()].some(isInheritedName))
    return undefined;
  const scope = new Scope();
  const [entries, changes]: [Code[], Code[]] = [[], []];
  for (const [key, read] of readers) {
    const cell = code`fitted${member(key)}`;
    const value = read ? code`${scope.refer(read, 'read')}(${cell})` : cell;
    entries.push(code`${key}: ${value},`);
    if (read) changes.push(code`if (${cell} !== undefined) ${cell} = ${value};`);
  }
  return evaluate(
    code`return (fitted, record) => { if (fitted === record) return { ${entries} }; ${changes} return fitted; };`,
    scope,
  ) as Convert;
}

/**
 * Generated code leaves its fast path for each number or flag that comes as text, which costs a
 * third of the time of reading CSV. So where no code of users can see the source, and nobody could
 * tell, this gives a function that converts the usual forms beforehand.
 */
export function earlyValues(
  type: unknown,
  variant: Variant,
  targets: readonly Target[],
): Convert | undefined {
  const root = describeType(type);
  if (root.kind !== 'model' || root.model.relations || !canGenerateCode()) return undefined;
  const { fields, hasOtherKeys } = describeModel(root.model, variant);
  if (hasOtherKeys.source || hasOtherKeys.instance) return undefined;
  const reads = fields.flatMap(readsOf);
  if (reads.includes(undefined)) return undefined;
  const forms = new Map<string, string>();
  for (const read of reads)
    forms.set(
      read!.key,
      (forms.get(read!.key) ?? read!.form) === read!.form ? read!.form : 'string',
    );
  const keys = [...new Set(targets.map(({ path }) => String(path[0])))];
  return compile(new Map(keys.map((key) => [key, READERS[forms.get(key.toLowerCase()) ?? '']])));
}
