import { type Arity, checkArgumentCount } from '../../checks/check-argument-count.ts';
import { findNamed } from '../../functions/functions.ts';
import { jsonPath } from '../../paths/selectors/json-path.ts';
import type { Evaluate, Frame } from '../run.ts';
import type { Argument, Call, CallSyntax } from '../syntax/calls.ts';
import { leadingText } from '../syntax/constants.ts';
import { Converter } from '../values/converter.ts';
import { type Numeric, toNumeric } from '../values/decimals.ts';
import { frameAt, frameNamed } from './aliases.ts';
import { type Alias, innermost, ROOT, type Surroundings } from './context.ts';
import { parsedPath, type ParsePath, readAt, type Reading } from './paths.ts';

export interface Context extends Surroundings {
  readonly functions: ReadonlyMap<string, Definition>;
  readonly syntax: CallSyntax;
}

/** A function of the language. */
export interface Definition {
  readonly takes: Arity;
  /** The arguments that are paths or inline JSON. */
  readonly code?: readonly number[];
  /** It may give a Decimal, which keeps its digits for the call around it. */
  readonly isExact?: boolean;
  /** In the jsonmap dialect too, an argument that looks like a path is text. */
  readonly takesLiterals?: boolean;
  /** In the jsonmap dialect, a lone `$` is the input. */
  readonly takesInput?: boolean;
  readonly compile: (site: CallSite) => Evaluate;
}

export type Definitions = Record<string, Definition>;

/** A lone `$` may be a currency sign. */
const LOOKS_LIKE_PATH = /^\s*\$[.[]/;

function definitionOf({ name }: Call, { functions, settings, place }: Context): Definition {
  const known = functions.get(name) ?? (settings.isJsonmap && functions.get(name.toLowerCase()));
  if (known) return known;
  if (name === 'customfunction' || name.includes('::'))
    place.fail(`#${name} calls .NET, which is not available; pass a function in \`functions\``);
  return findNamed('function', name, functions, place);
}

/** One call in a template. A function compiles itself by asking for each argument in the form it needs. */
export class CallSite extends Converter {
  readonly args: readonly Argument[];

  constructor(
    { name, args }: Call,
    readonly context: Context,
    private readonly definition: Pick<Definition, 'takes' | 'takesLiterals' | 'takesInput'>,
  ) {
    super(`#${name}`, context.settings, context.place);
    const [least, most] = definition.takes;
    const isBlank = args.length === 1 && typeof args[0] === 'string' && args[0].trim() === '';
    this.args = isBlank && least === 0 && most !== Infinity ? [] : args;
    checkArgumentCount(`#${name}`, definition.takes, this.args.length, this.place);
  }

  /** Each argument, compiled in one way. */
  all<Compiled>(compile: (index: number) => Compiled): Compiled[] {
    return this.args.map((_argument, index) => compile(index));
  }

  value(index: number, keepsDigits = false): Evaluate {
    const argument = this.args[index]!;
    if (typeof argument !== 'string') return compileCall(argument, this.context, keepsDigits);
    return this.isBarePath(argument)
      ? this.select(index, frameAt(innermost(this.context, 'scope')))
      : () => argument;
  }

  text(index: number): Evaluate<string> {
    const value = this.value(index, true);
    return (run) => this.toText(value(run), run.budget);
  }

  number(index: number): Evaluate<Numeric> {
    const literal = toNumeric(this.args[index]);
    if (literal !== undefined) return () => literal;
    const value = this.value(index, true);
    return (run) => this.toNumber(value(run), run.budget);
  }

  boolean(index: number): Evaluate<boolean> {
    const value = this.value(index);
    return (run) => this.toBoolean(value(run), run.budget);
  }

  alias(index: number): Alias {
    const argument = this.args[index] ?? '';
    if (typeof argument === 'string') return argument.trim() || undefined;
    const text = this.text(index);
    return (run) => text(run).trim() || undefined;
  }

  /** The name that a loop or a scope gives itself. */
  newAlias(index: number): Alias {
    const checked = (name: string | undefined): string | undefined =>
      name === ROOT.alias
        ? this.fail(
            'the alias "root" is taken; as the third argument it starts a path at the input',
          )
        : name;
    const alias = this.alias(index);
    return typeof alias === 'function' ? (run) => checked(alias(run)) : checked(alias);
  }

  /** The loop or scope that an alias names, or else the innermost one. */
  frame(aliasIndex: number, usual = this.context.levels.length - 1): Evaluate<Frame> {
    return frameNamed(this.alias(aliasIndex), this.context, (level) => level ?? usual);
  }

  /** A path, parsed now if it is written out, and otherwise when it is known. */
  path<Parsed>(index: number, parse: ParsePath<Parsed>): Evaluate<Parsed> {
    const argument = this.args[index]!;
    if (typeof argument === 'string') return parsedPath(argument, parse, this.context);
    return parsedPath(this.text(index), parse, this.context);
  }

  /** What the path in an argument finds in a loop's item or a scope: undefined for no match. */
  find(index: number, from: Evaluate<Frame>, how: Reading = {}): Evaluate {
    return readAt(this.path(index, this.settings.pathLanguage), from, this.context, how);
  }

  select(index: number, from: Evaluate<Frame>): Evaluate {
    const find = this.find(index, from);
    return (run) => find(run) ?? null;
  }

  /** An argument that is a path if the template says so. Data that looks like one stays data. */
  valueOrPath(index: number): Evaluate {
    const argument = this.args[index]!;
    const isPath =
      LOOKS_LIKE_PATH.test(leadingText(argument)) ||
      (typeof argument === 'string' &&
        (argument.trim() === '$' || this.settings.pathLanguage !== jsonPath));
    if (!isPath || this.isBarePath(argument)) return this.value(index);
    return this.select(index, frameAt(this.context.levels.length - 1));
  }

  private isBarePath(argument: Argument): boolean {
    if (!this.settings.isJsonmap || this.definition.takesLiterals) return false;
    if (typeof argument !== 'string') return false;
    if (argument.trim() === '$') return this.definition.takesInput ?? false;
    return LOOKS_LIKE_PATH.test(argument) && argument.trim() !== '$.';
  }
}

export function compileCall(call: Call, context: Context, keepsDigits = false): Evaluate {
  const definition = definitionOf(call, context);
  const site = new CallSite(call, context, definition);
  const evaluate = definition.compile(site);
  const { place } = context;
  const settles = definition.isExact && !keepsDigits;
  const steps = 1 + (call.args.length >> 2);
  return (run) => {
    run.budget.spend(steps, place);
    return settles ? site.settle(evaluate(run)) : evaluate(run);
  };
}
