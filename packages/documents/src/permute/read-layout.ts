import { type Data, isPlainObject, kindOf } from '@mapwright/core/values';
import { isJsonScalar } from '@mapwright/specs/internal';
import type { Place } from '../errors/place.ts';
import type { Includes } from '../files/includes.ts';
import type { Budget } from '../limits/budget.ts';
import { stepsToRead } from '../limits/costs.ts';
import { combine } from './combine.ts';
import { argumentOf, isComment, readDirective, readMode } from './directives.ts';
import {
  CONTEXT,
  type Draft,
  DRAFT_STEPS,
  emptyMember,
  FILENAME,
  type Member,
  type ObjectDraft,
} from './draft.ts';
import { NamePattern } from './name-pattern.ts';

interface Position {
  readonly place: Place;
  /** Counted across files. */
  readonly depth: number;
  /** Within `--mapExclude` or `--mapAllowOnly`, where a text may refer to a `--mapKey`. */
  readonly inPattern: boolean;
}

function step(position: Position, key: string | number): Position {
  return { ...position, place: position.place.at(key), depth: position.depth + 1 };
}

/** Reads the directives of a layout, and merges its includes. */
export class LayoutReader {
  /** Every `--mapKey`, also of values that were overridden. */
  readonly labels = new Set<string>();

  constructor(
    private readonly includes: Includes,
    private readonly budget: Budget,
  ) {}

  read(given: unknown, position: Position): Draft {
    const { place } = position;
    this.budget.spend(DRAFT_STEPS, place);
    if (Array.isArray(given)) return { kind: 'list', items: this.items(given, position), place };
    if (isPlainObject(given)) return this.labelled(given, position);
    const file = argumentOf('--include', given);
    if (file !== undefined) return this.include(file, position);
    const label = position.inPattern ? argumentOf('--mapKey', given) : undefined;
    if (label !== undefined) return { kind: 'reference', label, place };
    if (!isJsonScalar(given))
      place.fail(`JSON cannot hold this ${kindOf(given)}; write it as text`);
    return { kind: 'value', value: given, place };
  }

  private items(given: unknown, position: Position): Draft[] {
    if (!Array.isArray(given)) return position.place.fail(`must be an array, got ${kindOf(given)}`);
    this.budget.checkDepth(position.depth + 1, position.place);
    this.budget.spend(given.length, position.place);
    return given.flatMap((item, index) =>
      isComment(item) ? [] : this.read(item, step(position, index)),
    );
  }

  private include(name: string, position: Position): Draft {
    this.budget.checkDepth(position.depth + 1, position.place);
    return this.includes.include(name.trim(), position.place, (content, place) =>
      this.read(content, { ...position, place, depth: position.depth + 1 }),
    );
  }

  private labelled(given: Data, position: Position): Draft {
    this.budget.checkDepth(position.depth + 1, position.place);
    this.budget.spend(Object.keys(given).length, position.place);
    const draft = Object.hasOwn(given, '--mapContent')
      ? this.content(given, position)
      : this.object(given, position);
    const label = given['--mapKey'];
    if (label === undefined || position.inPattern) return draft;
    if (typeof label !== 'string' && typeof label !== 'number')
      return position.place.at('--mapKey').fail(`must be text, got ${kindOf(label)}`);
    this.labels.add(String(label));
    return { ...draft, labels: [String(label), ...(draft.labels ?? [])] };
  }

  private content(given: Data, position: Position): Draft {
    for (const key of Object.keys(given))
      if (key !== '--mapKey' && key !== '--mapContent' && !isComment(key))
        position.place.at(key).fail('would be lost, since --mapContent replaces this object');
    return this.read(given['--mapContent'], step(position, '--mapContent'));
  }

  private patterns(given: unknown, position: Position): Draft[] {
    const patterns = this.items(given, { ...position, inPattern: true });
    for (const { kind, place } of patterns)
      if (kind !== 'object' && kind !== 'reference') place.fail('a pattern must be an object');
    return patterns;
  }

  private object(given: Data, position: Position): ObjectDraft {
    const members = new Map<string | typeof CONTEXT, Member>();
    const included: [name: string, mode: unknown, position: Position][] = [];
    let draft: ObjectDraft = {
      kind: 'object',
      members,
      excluded: [],
      allowed: [],
      place: position.place,
    };
    for (const [key, value] of Object.entries(given)) {
      if (isComment(key) || value === undefined) continue;
      const inner = step(position, key);
      const { place } = inner;
      this.budget.spend(stepsToRead(key), place);
      const [directive, name] = readDirective(key, place);
      const property = directive === FILENAME ? FILENAME : (name ?? CONTEXT);
      const member = members.get(property) ?? emptyMember(place);
      switch (directive) {
        case undefined:
          members.set(property, { ...member, value: this.read(value, inner) });
          break;
        case '--filename':
          members.set(property, { ...member, value: patternDraft(value, place) });
          break;
        case '--map':
        case '--mapZipper': {
          const options = this.items(value, inner);
          const map = property === FILENAME ? options.map(asPattern) : options;
          const zips = member.zips || directive === '--mapZipper';
          const maps = directive === '--map' ? [map, ...member.maps] : [...member.maps, map];
          members.set(property, { ...member, maps, zips });
          break;
        }
        case '--concat':
        case '--zipperMerge': {
          const kind = directive === '--concat' ? 'concat' : 'zipperMerge';
          const join = { kind, operand: this.read(value, inner), place } as const;
          const joins = kind === 'concat' ? [join, ...member.joins] : [...member.joins, join];
          members.set(property, { ...member, joins });
          break;
        }
        case '--mapExclude':
          draft = { ...draft, excluded: this.patterns(value, inner) };
          break;
        case '--mapAllowOnly':
          draft = { ...draft, allowed: this.patterns(value, inner) };
          break;
        case '--include':
          included.push([name!, value, inner]);
          break;
        case '--mapKey':
        case '--mapContent':
      }
    }
    for (const [name, givenMode, inner] of included) {
      const mode = readMode(givenMode, inner.place);
      const other = this.include(name, { ...inner, depth: position.depth });
      if (other.kind !== 'object')
        return inner.place.fail('a file that is merged in must hold an object');
      draft = combine(draft, other, mode, this.budget);
    }
    return draft;
  }
}

function patternDraft(text: unknown, place: Place): Draft {
  return { kind: 'value', value: new NamePattern(text, place), place };
}

function asPattern(option: Draft): Draft {
  return patternDraft(option.kind === 'value' ? option.value : option, option.place);
}
