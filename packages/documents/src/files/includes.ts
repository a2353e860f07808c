import { Place } from '../errors/place.ts';
import { callCustom } from '../functions/call-custom.ts';
import { type Budget, exceed } from '../limits/budget.ts';
import { quoted } from '../text/quoted.ts';
import { readTemplate } from '../values/read-template.ts';
import { faultOfName, resolveName } from './names.ts';
import type { IncludeOptions } from './options.ts';

const MAX_INCLUDES = 10_000;

/** Where a name is looked for: in the root folder, beside the call's document, beside the file that says it. */
type Start = 'root' | 'document' | 'includer';

/** The files of one call. */
export class Includes {
  /** The start of the call's own document. */
  readonly root: Place;
  private readonly contents = new Map<string, unknown>();
  private readonly open: string[] = [];
  private count = 0;

  constructor(
    private readonly options: IncludeOptions,
    private readonly starts: readonly Start[],
    private readonly budget: Budget,
  ) {
    const file = options.file === undefined ? undefined : resolveName(options.file);
    this.root = Place.root(file);
    if (file !== undefined) this.open.push(file);
  }

  /** Calls `use` with the content of a file, which it must not change, and the place of its start. */
  include<Result>(
    name: string,
    place: Place,
    use: (content: unknown, root: Place) => Result,
  ): Result {
    const limit = this.options.maxIncludes ?? MAX_INCLUDES;
    if (++this.count > limit) exceed(place, 'maxIncludes', limit, 'includes');
    const file = this.find(name, place);
    const first = this.open.indexOf(file);
    if (first >= 0)
      place.fail(`the includes form a cycle: ${[...this.open.slice(first), file].join(' → ')}`);
    this.open.push(file);
    const result = use(this.contents.get(file), Place.root(file));
    this.open.pop();
    return result;
  }

  private find(name: string, place: Place): string {
    const refuse = (reason: string): never =>
      place.fail(`cannot include ${quoted(name)}: ${reason}`);
    this.budget.spend(name.length, place);
    const fault = faultOfName(name);
    if (fault) refuse(`the name ${fault}`);
    const origins = { root: undefined, document: this.root.file, includer: place.file };
    const resolved = new Set(this.starts.map((start) => resolveName(name, origins[start])));
    const files = [...resolved].filter((file) => file !== undefined);
    if (files.length === 0) refuse('it is outside the root folder');
    const load = this.options.load ?? refuse('there is no `load` option');
    return (
      files.find((file) => this.read(file, load, place) !== undefined) ??
      refuse(`there is no file ${files.map(quoted).join(' or ')}`)
    );
  }

  private read(file: string, load: (name: string) => unknown, place: Place): unknown {
    if (!this.contents.has(file)) {
      const given = callCustom(`load(${quoted(file)})`, () => load(file), place);
      const content =
        given === undefined ? given : readTemplate(given, this.budget, Place.root(file));
      this.contents.set(file, content);
    }
    return this.contents.get(file);
  }
}
