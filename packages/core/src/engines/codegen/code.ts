import type { PathKey } from '../../paths/path.ts';

/** JavaScript source. It is made only here, where text can enter as a literal and no other way. */
class Code {
  constructor(readonly source: string) {}
}

export type { Code };

type Part = Code | string | number | readonly Code[];

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

function render(part: Part): string {
  if (part instanceof Code) return part.source;
  return typeof part === 'object' ? part.map(render).join('\n') : JSON.stringify(part);
}

/** Builds code. Strings and numbers become literals, and an array of code becomes lines. */
export function code(template: TemplateStringsArray, ...parts: Part[]): Code {
  let source = template[0]!;
  for (let at = 0; at < parts.length; at++) source += render(parts[at]!) + template[at + 1]!;
  return new Code(source);
}

export function joined(parts: readonly Code[], separator: Code): Code {
  return new Code(parts.map(render).join(separator.source));
}

/** `.key` or `["odd key"]`. Quoting does not make `__proto__` safe: plans keep such keys away. */
export function member(key: PathKey, isOptional = false): Code {
  if (typeof key === 'string' && IDENTIFIER.test(key))
    return new Code(`${isOptional ? '?.' : '.'}${key}`);
  return isOptional ? code`?.[${key}]` : code`[${key}]`;
}

/** The live values that a piece of code refers to, and their names in it. */
export class Scope {
  readonly references = new Map<unknown, Code>();
  readonly #taken = new Set<string>();

  /** An unused identifier: `prefix`, which is ours, and the harmless characters of `hint`. */
  name(prefix: string, hint = ''): Code {
    const word = hint.replace(/\W/g, '').slice(0, 40);
    const stem = prefix + word.charAt(0).toUpperCase() + word.slice(1);
    let name = stem;
    for (let count = 2; this.#taken.has(name); count++) name = `${stem}${count}`;
    this.#taken.add(name);
    return new Code(name);
  }

  refer(value: unknown, prefix: string, hint?: string): Code {
    if (!this.references.has(value)) this.references.set(value, this.name(prefix, hint));
    return this.references.get(value)!;
  }
}
