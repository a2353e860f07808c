import type { Call } from '../contracts/call.ts';
import type { Converter, Direction } from '../contracts/nodes.ts';
import { andThen, Halt } from '../issues/halt.ts';
import { type Form, isForm, isUnusedFileInput } from '../values/forms.ts';
import type { RecordShape } from '../values/record-shape.ts';
import { type Data, writeKey } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { fail, under } from './failures.ts';

const MAX_FORM_DEPTH = 32;

const STEP = /^[^[.]+|\[([^[\]]*)\]|\.([^[.]+)/gy;
const INDEX = /^(0|[1-9]\d*)$/;

/** What has been sent under a key: values, or keys inside. */
interface Entry {
  readonly values: unknown[];
  inside?: Map<string, Entry>;
  isList?: boolean;
}

/** `a[b].c[]` as `a`, `b`, `c` and an empty step. A key of any other form is one step. */
function stepsOf(key: string): string[] {
  const steps: string[] = [];
  let length = 0;
  for (const [whole, inBrackets, afterDot] of /^[[.]/.test(key) ? [] : key.matchAll(STEP)) {
    length += whole.length;
    if (steps.push(inBrackets ?? afterDot ?? whole) > MAX_FORM_DEPTH + 1) return steps;
  }
  return length === key.length && length > 0 ? steps : [key];
}

/** Gives what is wrong with the key, if it has no place. */
function add(root: Entry, steps: readonly string[], value: unknown): Halt | undefined {
  const refuse = (count: number, failure: Halt): Halt => under(steps.slice(0, count), failure);
  const isList = steps.length > 1 && steps.at(-1) === '';
  const keys = isList ? steps.slice(0, -1) : steps;
  if (keys.length > MAX_FORM_DEPTH) {
    const message = `is nested more than ${MAX_FORM_DEPTH} levels deep`;
    return refuse(1, fail('too_deep', message, { maxDepth: MAX_FORM_DEPTH }));
  }
  if (keys.includes('', 1))
    return refuse(keys.indexOf('', 1), invalidKey('has keys after [], so its items need numbers'));
  let entry = root;
  let at = 0;
  while (at < keys.length && entry.values.length === 0)
    entry = remember((entry.inside ??= new Map()), keys[at++]!, () => ({ values: [] }));
  if (at < keys.length || entry.inside)
    return refuse(at, invalidKey('is sent both as a value and with keys inside it'));
  entry.values.push(value);
  entry.isList ||= isList;
  return undefined;
}

function invalidKey(message: string): Halt {
  return fail('invalid_key', message);
}

function toRecord(entries: ReadonlyMap<string, Entry>): Data {
  const record: Data = {};
  // V8 makes room for all lower indexes, unless an object has had a huge one.
  if ([...entries.keys()].some((key) => INDEX.test(key))) {
    record[2 ** 31] = 0;
    delete record[2 ** 31];
  }
  for (const [key, entry] of entries) writeKey(record, key, toValue(entry));
  return record;
}

/** Only indexes without a gap make an array. Others may be ids, and no index allocates anything. */
function toValue({ values, inside, isList }: Entry): unknown {
  if (!inside) return isList || values.length > 1 ? values : values[0];
  const items = Array.from({ length: inside.size }, (_item, at) => inside.get(String(at)));
  return items.includes(undefined) ? toRecord(inside) : (items as Entry[]).map(toValue);
}

/** A form as a record, or the first key that has no place in one. `shape` has the keys that will be read. */
export function readForm(form: Form, call: Call, shape?: RecordShape): Data | Halt {
  const root: Required<Entry> = { values: [], inside: new Map(), isList: false };
  for (const [key, value] of form) {
    if (isUnusedFileInput(value)) continue;
    const steps = shape?.keys.includes(key) ? [key] : stepsOf(key);
    const failure = add(root, steps, value);
    if (!failure) continue;
    if (!shape || shape.isOpen || shape.keys.includes(steps[0]!)) return failure;
    // No field reads it, as with the `go` and `go.x` of an image button. It stays an unknown key.
    add(root, [key], value);
  }
  const record = toRecord(root.inside);
  call.graph?.noteReplacement(form as unknown as Data, record);
  return record;
}

/** Lets a converter of records take forms too. */
export function takingForms(convert: Converter, direction: Direction): Converter {
  if (direction !== 'in') return convert;
  return (value, depth, call) =>
    isForm(value)
      ? andThen(readForm(value, call), (record) => convert(record, depth, call))
      : convert(value, depth, call);
}
