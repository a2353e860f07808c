import { Place } from '../../errors/place.ts';
import { type Escape, escapeText } from '../../text/escape.ts';
import { Scanner } from '../../text/scanner.ts';
import type { Evaluate } from '../run.ts';
import { type Call, CALL_START, readCall } from '../syntax/calls.ts';
import { constantText } from '../syntax/constants.ts';
import { Converter } from '../values/converter.ts';
import { frameAt } from './aliases.ts';
import { CallSite, compileCall, type Context } from './call-site.ts';
import { compileLoop } from './loop.ts';

type Part = string | Evaluate<string>;

const BODY_START = /"\s*:\s*\{/y;

/** Compiles text with calls in it. */
export class TextCompiler {
  private readonly scanner: Scanner;
  private line = 1;
  private counted = 0;

  constructor(
    text: string,
    context: Context,
    private readonly escape: Escape | undefined,
  ) {
    this.scanner = new Scanner(text, undefined, context.budget, context.place);
  }

  /** Reads to the end of the text or, for the body of a loop, to the brace that closes it. */
  compile(context: Context, isBody = false): Evaluate<string> {
    const { scanner } = this;
    const parts: Part[] = [];
    let literal = '';
    for (let braces = 0; ;) {
      const { next } = scanner;
      if (next === undefined && isBody) context.place.fail('the body of #loop has no closing "}"');
      if (next === undefined) break;
      const part = this.readPart(context);
      if (part) {
        parts.push(literal, part);
        literal = '';
      } else {
        scanner.position++;
        if (next === '{') braces++;
        else if (next === '}' && --braces < 0 && isBody) break;
        literal += next;
      }
    }
    return joined([...parts, literal].filter(Boolean), context);
  }

  /** No escape applies here: `/users/#valueof($.id)` is a slash and a call. */
  private readPart(context: Context): Evaluate<string> | undefined {
    const { scanner } = this;
    const start = scanner.position;
    const isLoop = scanner.text.startsWith('"#loop(', start);
    if (!isLoop && !(scanner.next === '#' && scanner.take(CALL_START))) return undefined;
    scanner.position = isLoop ? start + 1 : start;
    const here = { ...context, place: (scanner.place = this.placeAt(start)) };
    const call = readCall(scanner, context.syntax)!;
    return isLoop ? this.loop(call, here) : this.insertion(call, here);
  }

  private placeAt(position: number): Place {
    const passed = this.scanner.text.slice(this.counted, position);
    this.line += passed.match(/\r\n?|\n/g)?.length ?? 0;
    this.counted = position;
    return Place.line(this.line);
  }

  private insertion(call: Call, context: Context): Evaluate<string> {
    const value = compileCall(call, context, true);
    const { settings, place } = context;
    const site = new Converter(`#${call.name}`, settings, place);
    return (run) => {
      const text = site.toText(value(run), run.budget);
      run.budget.spendText(text.length, place);
      return escapeText(text, this.escape, run.budget, place);
    };
  }

  private loop(call: Call, context: Context): Evaluate<string> {
    const site = new CallSite(call, context, { takes: [1, 2], takesLiterals: true });
    if (!this.scanner.take(BODY_START)) site.fail('expected ": { and the body after it');
    const { inside, start, map } = compileLoop(site, undefined, frameAt(context.levels.length - 1));
    const after = site.args.length > 1 ? site.text(1) : () => '\n';
    // A separator that comes from the input is data too.
    const isData = site.args.length > 1 && constantText(site.args[1]!) === undefined;
    const body = this.compile(inside, true);
    return (run) => {
      const frame = start(run);
      if (!frame) return '';
      const separator = escapeText(
        after(run),
        isData ? this.escape : undefined,
        run.budget,
        site.place,
      );
      run.budget.spendText(separator.length * frame.items.length, site.place);
      return map(run, frame, (turn) => body(turn) + separator).join('');
    };
  }
}

function joined(parts: readonly Part[], { place }: Context): Evaluate<string> {
  const length = parts.reduce((sum, part) => sum + (typeof part === 'string' ? part.length : 0), 0);
  return (run) => {
    run.budget.spendText(length, place);
    let text = '';
    for (const part of parts) text += typeof part === 'string' ? part : part(run);
    return text;
  };
}
