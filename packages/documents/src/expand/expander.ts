import { type Data, isPlainObject, kindOf, readKey } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import type { Includes } from '../files/includes.ts';
import type { Budget } from '../limits/budget.ts';
import { CONTAINER_STEPS } from '../limits/costs.ts';
import { type ArrayMerge, mergeInto } from '../merging/merge.ts';
import { indexFrom } from '../paths/read-own.ts';
import { writeMember } from '../paths/write-member.ts';
import { callIn, entriesOf, type Entry, isDirective, VARIABLES } from './directives.ts';
import { keysOfDotted } from './dotted.ts';
import { mergeAt } from './merge-at.ts';
import type { Grammar } from './parse-text.ts';
import type { Placeholders, Scope } from './placeholders.ts';
import { removeAll } from './remove.ts';
import { sortAt } from './sort.ts';
import { Variables } from './variables.ts';

function objectAt(value: unknown, place: Place): Data {
  return isPlainObject(value) ? value : place.fail(`must be an object, got ${kindOf(value)}`);
}

/** Walks a template. Whatever it returns is new, so directives change it in place. */
export class Expander {
  private readonly budget: Budget;
  /** Counted across files, and across variables that use each other. */
  private depth = 0;

  constructor(
    private readonly grammar: Grammar,
    private readonly placeholders: Placeholders,
    private readonly includes: Includes,
    private readonly handDown: 'import' | 'extends',
  ) {
    this.budget = grammar.budget;
  }

  document(template: unknown, given: Data, arrays: ArrayMerge, root: Place): unknown {
    const place = root.at(VARIABLES);
    const declared = objectAt((isPlainObject(template) ? template[VARIABLES] : {}) ?? {}, place);
    const variables: Variables = new Variables(declared, given, place, {
      expand: (part, at) => this.deeper(at, () => this.value(part, { variables }, at)),
      isPlainKey: (key) => !isDirective(key) && !this.placeholders.occurIn(key),
      arrays,
      budget: this.budget,
    });
    variables.expandAll();
    return this.value(template, { variables }, root);
  }

  private deeper<Result>(place: Place, run: () => Result): Result {
    this.budget.spend(CONTAINER_STEPS, place);
    this.budget.checkDepth(++this.depth, place);
    const result = run();
    this.depth--;
    return result;
  }

  private value(template: unknown, scope: Scope, place: Place): unknown {
    this.budget.spend(1, place);
    if (typeof template === 'string')
      return this.placeholders.value(template, scope, place, this.depth);
    if (Array.isArray(template))
      return this.deeper(place, () =>
        template.map((item, index) => this.value(item, scope, place.at(index))),
      );
    if (!isPlainObject(template)) return template;
    const target: Data = {};
    this.applyAll(target, template, scope, place, false);
    return target;
  }

  /** Applies the keys of a template to `target`. In the body of a loop, plain keys are paths. */
  private applyAll(
    target: Data,
    template: Data,
    scope: Scope,
    place: Place,
    isBody: boolean,
  ): void {
    this.deeper(place, () => {
      for (const entry of entriesOf(template, this.grammar.delimiters.openArguments, place)) {
        this.budget.spend(1, entry.place);
        const content = template[entry.key];
        if (entry.kind === 'var' || content === undefined) continue;
        if (entry.kind === 'foreach') this.repeat(target, content, entry, scope);
        else this.apply(target, this.value(content, scope, entry.place), entry, scope, isBody);
      }
    });
  }

  private apply(target: Data, value: unknown, entry: Entry, scope: Scope, isBody: boolean): void {
    const { kind, key, place } = entry;
    const { budget, grammar } = this;
    if (kind === 'plain' && isBody)
      mergeAt(target, this.placeholders.keys(key, scope, place), value, budget, place);
    else if (kind === 'plain') {
      const name = this.placeholders.text(key, scope, place);
      const present = readKey(target, name);
      const merged =
        present === undefined ? value : mergeInto(present, value, 'replace', budget, place);
      writeMember(target, name, merged);
    } else if (kind === 'remove') removeAll(target, value, grammar, place);
    else if (kind === 'import' || kind === 'extends') this.inherit(target, value, entry, scope);
    else
      for (const [path, content] of Object.entries(objectAt(value, place))) {
        const at = place.at(path);
        if (kind === 'sort') sortAt(target, path, content, grammar, at);
        else {
          const keys = keysOfDotted(target, path, grammar.delimiters.path, budget, at);
          mergeAt(target, keys, content, budget, at);
        }
      }
  }

  private repeat(target: Data, content: unknown, { key, place }: Entry, scope: Scope): void {
    const body = objectAt(content, place);
    const collection = this.placeholders.term(callIn(key), scope, place) ?? [];
    for (const [name, item] of Object.entries(collection)) {
      const loop = { item, index: indexFrom(name) ?? name, key: name };
      this.applyAll(target, body, { variables: scope.variables, loop }, place, true);
    }
  }

  private inherit(target: Data, names: unknown, { kind, place }: Entry, scope: Scope): void {
    const isSeveral = Array.isArray(names) || isPlainObject(names);
    for (const name of isSeveral ? Object.values<unknown>(names) : [names]) {
      if (typeof name !== 'string')
        return place.fail(`must be a file name or a list of them, got ${kindOf(name)}`);
      const given = kind === this.handDown ? scope.variables.forImport() : {};
      const inherited = this.includes.include(name, place, (content, root) => {
        const file = objectAt(content, root);
        if (this.handDown === 'import') return this.document(file, given, 'replace', root);
        // json-xform merges them into the file's own block, so there has to be one.
        return this.document(file, file[VARIABLES] ? given : {}, 'byIndex', root);
      });
      mergeInto(target, inherited, 'byIndex', this.budget, place);
    }
  }
}
