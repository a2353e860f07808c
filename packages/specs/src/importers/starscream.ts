import { DefinitionError } from '@mapwright/core';
import {
  type Data,
  formatPath,
  isPlainObject,
  kindOf,
  parsePath,
  type Path,
  recordFrom,
} from '@mapwright/core/values';
import { readDocument } from '../load/json-document.ts';
import { Place } from '../load/place.ts';
import {
  type FieldSpec,
  type MappingSpec,
  type ModelSpec,
  SPEC_VERSION,
  type StepSpec,
} from '../spec.ts';
import { unknownName } from '../unknown-name.ts';

const PARTS = ['reader', 'readers', 'transformer', 'transformers', 'writer'];

const PATH_OPTIONS = ['type', 'path', 'ignoreMissing'];

/** The arguments of the transformers that change their form. `loadMapping` checks those of the others. */
const ARGUMENTS = new Map([
  ['passThrough', []],
  ['serial', ['transformers']],
  ['mapSeries', ['transformer']],
  ['starscream', ['options', 'mapping']],
  ['concatenate', ['separator']],
  ['prefix', ['text']],
  ['toggle', []],
  ['date', []],
  ['isoDateTimeString', []],
]);

function checkKeys(given: Data, known: readonly string[], place: Place): void {
  for (const key of Object.keys(given))
    if (!known.includes(key)) place.at(key).mistake(unknownName('option', key, known));
}

/** An option that may be spelled in the singular or the plural. */
function eitherNumber(given: Data, key: string, place: Place): [value: unknown, place: Place] {
  const plural = `${key}s`;
  if (key in given && plural in given) place.mistake(`${key} cannot be combined with ${plural}`);
  return plural in given ? [given[plural], place.at(plural)] : [given[key], place.at(key)];
}

/** A reader, writer or transformer in its long form. `key` is what a bare text stands for. */
function longForm(given: unknown, key: 'path' | 'type', place: Place): Data {
  if (typeof given === 'string') return { [key]: given };
  if (isPlainObject(given)) return given;
  return (
    place.mistake(`must be a text or an object, got ${kindOf(given)}`) ?? {
      path: '/',
      type: 'jsonPointer',
    }
  );
}

function isPath({ type = 'jsonPointer' }: Data): boolean {
  return type === 'jsonPointer' || type === 'property';
}

function isDemanded({ ignoreMissing }: Data): boolean {
  return ignoreMissing === false || ignoreMissing === 'false';
}

function pathOf(given: Data, place: Place): Path {
  const { type, path } = given;
  checkKeys(given, PATH_OPTIONS, place);
  if (typeof path !== 'string') return place.at('path').mistake('must be a text') ?? [''];
  if (path === '') return [];
  const pointer = type === 'property' ? undefined : path.startsWith('/') ? path : `/${path}`;
  const dotted = path.replace(/\.(\d+)(?=[.[]|$)/g, '[$1]');
  return parsePath(pointer ?? dotted) ?? place.at('path').mistake('is not a path') ?? [''];
}

function pathText(path: Path): string {
  return formatPath(path) || '.';
}

function listAt(given: unknown, place: Place): [item: unknown, place: Place][] {
  if (Array.isArray(given)) return given.map((item, at) => [item, place.at(at)]);
  return place.mistake(`must be an array, got ${kindOf(given)}`) ?? [];
}

function partsOfSerial(reader: Data, place: Place): [Data, Place][] {
  checkKeys(reader, ['type', 'reader', 'readers'], place);
  return listAt(...eitherNumber(reader, 'reader', place)).map(([part, at]) => {
    const form = readerForm(part, at);
    if (isDemanded(form))
      at.at('ignoreMissing').mistake('cannot be false inside a serial reader; check it by a rule');
    return [form, at];
  });
}

function readerForm(given: unknown, place: Place): Data {
  return Array.isArray(given) ? { type: 'serial', readers: given } : longForm(given, 'path', place);
}

/** A list of lists, which `gather` cannot say. */
function readerExpression(reader: Data, place: Place): string {
  if (reader.type === 'serial')
    return `[${partsOfSerial(reader, place)
      .map((part) => readerExpression(...part))
      .join(', ')}]`;
  if (!isPath(reader)) place.mistake('a custom reader cannot be part of a serial one');
  return `$source${pathOf(reader, place)
    .map((key) => `["${String(key).replace(/["\\]/g, '\\$&')}"]`)
    .join('')}`;
}

function readOf(
  reader: Data,
  place: Place,
): Omit<FieldSpec, 'transformer'> & { readonly transformer?: StepSpec[] } {
  if (isPath(reader)) {
    return {
      src: pathText(pathOf(reader, place)),
      ...(isDemanded(reader) && { required: true, nullable: true }),
    };
  }
  if (reader.type !== 'serial') return { src: '.', transformer: stepsOf(reader, place) };
  const parts = partsOfSerial(reader, place);
  if (!parts.every(([part]) => isPath(part))) return { expr: readerExpression(reader, place) };
  return { gather: parts.map((part) => pathText(pathOf(...part))) };
}

function stepsOf(given: unknown, place: Place): StepSpec[] {
  if (Array.isArray(given)) return listAt(given, place).flatMap((part) => stepsOf(...part));
  const { type = 'passThrough', ...args } = longForm(given, 'type', place);
  const known = ARGUMENTS.get(type as string);
  if (known) checkKeys(args, ['type', ...known], place);
  switch (type) {
    case 'passThrough':
      return [];
    case 'serial':
      return listAt(args.transformers, place.at('transformers')).flatMap((part) =>
        stepsOf(...part),
      );
    case 'mapSeries': {
      const transformer = stepsOf(args.transformer, place.at('transformer'));
      return transformer.length > 0 ? [{ use: 'each', transformer }] : [];
    }
    case 'starscream':
      return [
        {
          use: 'map',
          type: isPlainObject(args.options)
            ? modelOf(args.options, place.at('options'))
            : modelOf(args, place),
        },
      ];
    case 'concatenate':
      // starscream takes an empty separator for none given.
      return [{ use: type, separator: args.separator || ' ', keepEmpty: true }];
    case 'prefix':
      return [{ use: type, text: args.text ?? '' }];
    case 'toggle':
      return ['isFalsy'];
    case 'date':
    case 'isoDateTimeString':
      return ['dropNull', type];
    default:
      if (typeof type !== 'string') return place.at('type').mistake('must be a text') ?? [];
      if ('use' in args) place.at('use').mistake('cannot be an argument in a spec; rename it');
      return [Object.keys(args).length > 0 ? { ...args, use: type } : type];
  }
}

function destinationOf(entry: Data, reader: Data, place: Place): Path {
  if (!('writer' in entry) && !isPath(reader)) return place.mistake('needs a writer') ?? [''];
  const writer = 'writer' in entry ? longForm(entry.writer, 'path', place.at('writer')) : reader;
  if (!isPath(writer))
    return (
      place
        .at('writer')
        .mistake(
          'a custom writer has no place in a spec; write to a path, and use a MAPPED hook',
        ) ?? ['']
    );
  const [first, ...rest] = pathOf(writer, place.at('writer' in entry ? 'writer' : 'reader'));
  if (first === undefined || rest.includes('-'))
    place.mistake(
      'a writer needs a key or an index, and cannot append or replace the whole result',
    );
  return [String(first), ...rest];
}

/** An entry without a reader reads where it writes. A custom writer is refused later. */
function impliedReader(writer: unknown): unknown {
  if (!isPlainObject(writer)) return writer;
  return isPath(writer) ? { type: writer.type, path: writer.path } : '';
}

function fieldOf(entry: Data, place: Place): [to: Path, field: FieldSpec] {
  checkKeys(entry, PARTS, place);
  const [steps, stepsPlace] = eitherNumber(entry, 'transformer', place);
  const transformers = stepsOf(steps ?? [], stepsPlace);
  const [given, readerPlace] = eitherNumber(entry, 'reader', place);
  const reader = readerForm(given ?? impliedReader(entry.writer), readerPlace);
  const { transformer: reading = [], ...read } = readOf(reader, readerPlace);
  const transformer = [...reading, ...transformers];
  return [
    destinationOf(entry, reader, place),
    { ...read, ...(transformer.length > 0 && { transformer }) },
  ];
}

/** Every shorthand as `{ reader, transformer, writer }`. */
function entriesOf(mapping: unknown, place: Place): [entry: Data, place: Place][] {
  if (typeof mapping === 'string') return [[{ reader: mapping }, place]];
  if (Array.isArray(mapping)) {
    const isLong = (item: unknown): item is Data =>
      isPlainObject(item) && PARTS.some((part) => part in item);
    return listAt(mapping, place).flatMap(([item, at]) =>
      isLong(item) ? [[item, at] as [Data, Place]] : entriesOf(item, at),
    );
  }
  if (!isPlainObject(mapping))
    return place.mistake(`must be a path, an array or an object, got ${kindOf(mapping)}`) ?? [];
  return Object.entries(mapping).map(([reader, rest]) => [
    isPlainObject(rest) ? { reader, ...rest } : { reader, writer: rest },
    place.at(reader),
  ]);
}

function modelOf({ mapping }: Data, place: Place): ModelSpec {
  const fields = new Map<string, FieldSpec>();
  const counts = new Map<string, number>();
  for (const [to, field] of entriesOf(mapping, place.at('mapping')).map((entry) =>
    fieldOf(...entry),
  )) {
    // Keys that are numbers would run out of order.
    const stem = /^\d+$/.test(to.join('.')) ? `[${to[0]}]` : to.join('.');
    let name = stem;
    while (fields.has(name)) {
      counts.set(stem, (counts.get(stem) ?? 1) + 1);
      name = `${stem} (${counts.get(stem)})`;
    }
    fields.set(name, to.length === 1 && name === to[0] ? field : { ...field, to: formatPath(to) });
  }
  return { fields: recordFrom([...fields.keys()], [...fields.values()]) as ModelSpec['fields'] };
}

/**
 * The spec for starscream's options or just their list of mappings, or the JSON text of either. Custom transformers and readers become
 * names, to be given to `loadMapping`.
 *
 * @example
 * loadMapping(fromStarscream({ mapping: { '/user/name': { transformer: 'uppercase', writer: '/name' } } }));
 */
export function fromStarscream(options: object | string): MappingSpec {
  const place = new Place();
  // The rest of the options is code.
  const given = readDocument(
    isPlainObject(options) ? { mapping: options.mapping } : options,
    place,
  );
  const model = modelOf(isPlainObject(given) ? given : { mapping: given }, place);
  if (place.mistakes.length > 0) throw new DefinitionError([...new Set(place.mistakes)]);
  return { version: SPEC_VERSION, ...model };
}
