import { type ModelDefinition, modelOfClass } from '@mapwright/core/describing';
import { type JsonSchema, remember } from '@mapwright/core/values';
import { type Component, nameComponents } from './component-names.ts';
import type { Dialect } from './dialects.ts';
import { namesIn, reachedFrom, referenceTo, nameIn, renamed } from './references.ts';
import { type Scanner, withoutPlaceholder } from './scanner.ts';
import { declaredNameOf, type Member, schemaOfModel, schemaOfType } from './schemas.ts';
import { type View, viewOf } from './view.ts';

/** A model, or a component of Nest's by its name, as one view sees it. */
interface Node {
  readonly subject: ModelDefinition | string;
  readonly view: View;
  readonly member: Member | undefined;
  schema?: JsonSchema;
}

/** Models are built anew when a class is declared, as by a lazy `require`. */
function identityOf(subject: Node['subject']): unknown {
  return typeof subject === 'string' || subject.mapping ? subject : (subject.target ?? subject);
}

/**
 * The components of a document. Each use of a class refers to a node for that use's view, by a
 * provisional name. `finish` merges the nodes that came out alike, and names them.
 */
export class Components {
  readonly scanner: Scanner;
  readonly dialect: Dialect;
  readonly #nodes = new Map<string, Node>();
  readonly #ids = new Map<unknown, Map<string, string>>();

  constructor(scanner: Scanner, dialect: Dialect) {
    this.scanner = scanner;
    this.dialect = dialect;
  }

  #idOf(subject: Node['subject'], view: View, member?: Member): string {
    const ids = remember(this.#ids, identityOf(subject), () => new Map<string, string>());
    return remember(ids, JSON.stringify([view.key, member]), () => {
      const id = `~${this.#nodes.size}`;
      this.#nodes.set(id, { subject, view, member });
      return id;
    });
  }

  #idOfName(name: string, view: View): string {
    if (this.#nodes.has(name)) return name;
    return this.#idOf(modelOfClass(this.scanner.models.get(name)) ?? name, view);
  }

  reference(model: ModelDefinition, view: View, member?: Member): JsonSchema {
    return { $ref: referenceTo(this.#idOf(model, view, member)) };
  }

  /** A part of Nest's document, with its references leading to what `view` sees. */
  linked<Part>(part: Part, view: View): Part {
    return renamed(part, (name) => this.#idOfName(name, view));
  }

  /** As JSON Schema. */
  schemaOf(type: unknown, view: View): JsonSchema {
    return schemaOfType(type, view, this);
  }

  isModel({ $ref }: JsonSchema): boolean {
    return typeof this.#nodes.get(nameIn($ref) ?? '')?.subject === 'object';
  }

  /** What a reference leads to. Any other schema is given back. */
  resolved(schema: JsonSchema): JsonSchema {
    return this.#schemaAt(nameIn(schema.$ref) ?? '') ?? schema;
  }

  /** A schema and those of all the components that it leads to. */
  withReached(schema: JsonSchema): JsonSchema[] {
    const ids = reachedFrom(namesIn(schema), (id) => this.#schemaAt(id));
    return [schema, ...[...ids].map((id) => this.#schemaAt(id) ?? {})];
  }

  #schemaAt(id: string): JsonSchema | undefined {
    const node = this.#nodes.get(id);
    if (!node || node.schema) return node?.schema;
    const { subject, view, member } = node;
    return (node.schema =
      typeof subject === 'string'
        ? this.linked(this.scanner.schemas.get(subject), view)
        : schemaOfModel(subject, member, view, this));
  }

  /** `getSchemaPath(Model)` has left nothing but a name. */
  #modelNamed(name: string): ModelDefinition | undefined {
    const seenByNest = [...this.scanner.models.values()].map((target) => modelOfClass(target)!);
    const seenByUs = [...this.#nodes.values()].flatMap(({ subject }) =>
      typeof subject === 'string' ? [] : subject,
    );
    const [model, ...others] =
      [seenByNest, seenByUs]
        .map((models) => models.filter((each) => declaredNameOf(each) === withoutPlaceholder(name)))
        .find((models) => models.length > 0) ?? [];
    if (model && others.some((other) => identityOf(other) !== identityOf(model)))
      throw new Error(
        `A reference to ${name} could mean several models. Give each its own name with @ApiSchema({ name }).`,
      );
    return model;
  }

  /** The nodes that `roots` lead to. A name that no component of Nest's has becomes the model of that name. */
  #reach(roots: readonly string[]): Set<string> {
    const reached = reachedFrom(roots, (id) => this.#schemaAt(id));
    let hasGrown = false;
    for (const id of reached) {
      const { subject, view } = this.#nodes.get(id)!;
      const model = !this.#schemaAt(id) && this.#modelNamed(subject as string);
      if (model) this.#nodes.set(id, { subject: model, view, member: undefined });
      hasGrown ||= !!model;
    }
    return hasGrown ? this.#reach(roots) : reached;
  }

  /** Gives the linked document its components. Those named in `kept` stay even if nothing refers to them. */
  finish<Document>(
    document: Document,
    kept: readonly string[],
  ): [Document, Record<string, JsonSchema>] {
    const roots = namesIn(document);
    const subjectOf = (id: string): unknown => identityOf(this.#nodes.get(id)!.subject);
    const used = new Set([...this.#reach(roots)].map(subjectOf));
    // Where nothing says which side is meant, it is the one without secrets.
    const extras = kept.map((name) => this.#idOfName(name, viewOf('out')));
    const reached = this.#reach([...roots, ...extras.filter((id) => !used.has(subjectOf(id)))]);
    const components = [...reached].map((id): Component => {
      const { subject, view, member, schema } = this.#nodes.get(id)!;
      const isModel = typeof subject !== 'string';
      return {
        id,
        identity: subjectOf(id),
        name: isModel ? declaredNameOf(subject) : subject,
        isModel,
        isMember: !!member,
        view,
        schema: isModel ? this.dialect.write(schema!) : schema,
      };
    });
    const names = nameComponents(components);
    const rename = (id: string): string => names.get(id)!;
    const schemas = components.flatMap(({ id, schema }) =>
      schema ? [[rename(id), renamed(schema, rename)] as const] : [],
    );
    const order = [...this.scanner.schemas.keys()].map(withoutPlaceholder);
    const rankOf = (name: string): number => order.indexOf(name) + 1 || order.length + 1;
    schemas.sort(([one], [other]) => rankOf(one) - rankOf(other));
    return [renamed(document, rename), Object.fromEntries(schemas)];
  }
}
