import { TemplateError, type TemplateLocation } from './template-error.ts';

/** A position in a template. Each links to its parent, so that a path is only built for an error. */
export class Place {
  /** How many keys lead here from the root of the file. */
  readonly depth: number;

  private constructor(
    private readonly origin: TemplateLocation,
    private readonly parent?: Place,
    private readonly key?: string | number,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  static root(file?: string): Place {
    return new Place({ file });
  }

  static line(line: number): Place {
    return new Place({ line });
  }

  /** A place that is asked for only on failure, for a loop that cannot afford one at each step. */
  static moving(locate: () => { readonly line: number; readonly note: string }): Place {
    const place = Place.root();
    place.fail = (reason, details) => {
      const { line, note } = locate();
      return Place.line(line).fail(note + reason, details);
    };
    return place;
  }

  get file(): string | undefined {
    return this.origin.file;
  }

  at(key: string | number): Place {
    return new Place(this.origin, this, key);
  }

  fail(reason: string, details: { readonly limit?: string; readonly cause?: unknown } = {}): never {
    const path: (string | number)[] = [];
    for (let { parent, key } = this as Place; parent; { parent, key } = parent) path.push(key!);
    throw new TemplateError(reason, { ...this.origin, ...details, path: path.reverse() });
  }
}
