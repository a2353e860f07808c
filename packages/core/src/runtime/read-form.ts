import type { Call } from '../contracts/call.ts';
import type { Converter, Direction, PlanNode } from '../contracts/nodes.ts';
import { andThen, Halt } from '../issues/halt.ts';
import { type Form, isForm, isUnusedFileInput } from '../values/forms.ts';
import { INDEX } from '../values/lists.ts';
import type { RecordShape } from '../values/record-shape.ts';
import { type Data, writeKey } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { fail, under } from './failures.ts';

export const MAX_FORM_DEPTH = 32;
/** Each level of a key takes far more memory than its few characters. */
const MAX_FORM_KEYS = 100_000;

const STEP = /^[^[.]+|\[([^[\]]*)\]|\.([^[.]+)/gy;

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
  for (const [key, entry] of entries) {
    const value = toValue(entry);
    if (value !== undefined) writeKey(record, key, value);
  }
  return record;
}

const madeOfIndexes = new WeakSet();

/** Whether a form's keys were the indexes of this array, which a record takes for its keys. */
export function isListOfForm(value: unknown): value is unknown[] {
  return Array.isArray(value) && madeOfIndexes.has(value);
}

/** Only indexes without a gap make an array. Others may be ids, and no index allocates anything. */
function toValue({ values, inside, isList }: Entry): unknown {
  if (!inside) {
    const sent = values.filter((value) => !isUnusedFileInput(value));
    return sent.length > 1 || (isList && sent.length > 0) ? sent : sent[0];
  }
  const entries = Array.from({ length: inside.size }, (_item, at) => inside.get(String(at)));
  if (entries.includes(undefined)) {
    const record = toRecord(inside);
    return Object.keys(record).length > 0 ? record : undefined;
  }
  const items = (entries as Entry[]).map(toValue).filter((item) => item !== undefined);
  if (items.length === entries.length) madeOfIndexes.add(items);
  return items.length > 0 ? items : undefined;
}

/** A form as a record, or the first key that has no place in one. `shape` has the keys that will be read. */
export function readForm(form: Form, call: Call, shape?: RecordShape): Data | Halt {
  const root: Required<Entry> = { values: [], inside: new Map(), isList: false };
  let count = 0;
  for (const [key, value] of form) {
    const steps = shape?.keys.includes(key) ? [key] : stepsOf(key);
    if ((count += steps.length) > MAX_FORM_KEYS)
      return fail('too_large', `has more than ${MAX_FORM_KEYS} keys`, { max: MAX_FORM_KEYS });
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

/** Lets a converter of records take forms too. `members` are what it may hand the record to. */
export function takingForms(
  convert: Converter,
  direction: Direction,
  members: readonly PlanNode[],
): Converter {
  if (direction !== 'in') return convert;
  const shapes = members.map((node) => (node.kind === 'model' ? node.shape : undefined));
  const shape: RecordShape = {
    keys: shapes.flatMap((each) => each?.keys ?? []),
    isOpen: shapes.length === 0 || shapes.some((each) => !each || each.isOpen),
  };
  return (value, depth, call) =>
    isForm(value)
      ? andThen(readForm(value, call, shape), (record) => convert(record, depth, call))
      : convert(value, depth, call);
}
