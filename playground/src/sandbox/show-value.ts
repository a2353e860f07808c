import { allFields, modelOfInstance, readProperty } from '@mapwright/core/describing';
import { formatPath, isObject, type Path } from '@mapwright/core/values';

const LINE_WIDTH = 60;

function showPrimitive(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `<function ${value.name}>`;
  return Object.is(value, -0) ? '-0' : String(value);
}

function showKey(key: string): string {
  return /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) ? key : JSON.stringify(key);
}

/** The content of an object that stands for one value. */
function textIn(value: object): string | undefined {
  if (value instanceof Date) return value.toJSON() ?? 'invalid';
  if (value instanceof Error) return value.message;
  if (value instanceof URL || value instanceof RegExp) return String(value);
  return undefined;
}

/** Own properties, and the fields that are accessors or `#private`, which general printers miss. */
function propertiesOf(value: object): Map<string, unknown> {
  const properties = new Map<string, unknown>(Object.entries(value));
  const model = modelOfInstance(value);
  for (const field of model ? allFields(model) : []) {
    const { access, key } = field;
    if (access?.has(value)) properties.set(`#${key}`, readProperty(field, value));
    else if (key in value) properties.set(key, Reflect.get(value, key));
  }
  return properties;
}

function enclose(open: string, parts: readonly string[], close: string): string {
  if (parts.length === 0) return open + close;
  const line = `${open} ${parts.join(', ')} ${close}`;
  if (line.length <= LINE_WIDTH && !line.includes('\n')) return line;
  return `${open}\n  ${parts.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
}

/** A value with its classes. An object is shown once; elsewhere stands the path to that place. */
export function showValue(root: unknown): string {
  const places = new Map<object, Path>();
  const ancestors = new Set<object>();

  function showObject(value: object, path: Path): string {
    const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? 'Object';
    const at = (key: string | number, part: unknown): string => show(part, [...path, key]);
    const text = textIn(value);
    if (text !== undefined) return `${name}(${JSON.stringify(text)})`;
    if (value instanceof Map) {
      const parts = [...value].map(
        ([key, item], index) => `${at(index, key)} => ${at(index, item)}`,
      );
      return enclose(`${name}(${parts.length}) {`, parts, '}');
    }
    if (value instanceof Set || value instanceof Uint8Array || Array.isArray(value)) {
      const parts = [...(value as Iterable<unknown>)].map((item, index) => at(index, item));
      const label = name === 'Array' ? '' : `${name}(${parts.length}) `;
      return value instanceof Set
        ? enclose(`${label}{`, parts, '}')
        : enclose(`${label}[`, parts, ']');
    }
    const parts = [...propertiesOf(value)].map(
      ([key, held]) => `${showKey(key)}: ${at(key, held)}`,
    );
    return enclose(name === 'Object' ? '{' : `${name} {`, parts, '}');
  }

  function show(value: unknown, path: Path): string {
    if (typeof value === 'function' || !isObject(value)) return showPrimitive(value);
    const first = places.get(value);
    if (first)
      return `<${ancestors.has(value) ? 'cycle to' : 'same as'} ${formatPath(first) || 'the root'}>`;
    places.set(value, path);
    ancestors.add(value);
    const shown = showObject(value, path);
    ancestors.delete(value);
    return shown;
  }

  return show(root, []);
}
