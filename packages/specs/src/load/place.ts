import { formatPath, type Path } from '@mapwright/core/internal';

/** Where in a document a value is, and the mistakes that have been found in the whole of it. */
export class Place {
  constructor(
    readonly mistakes: string[] = [],
    readonly path: Path = [],
  ) {}

  at(...keys: Path): Place {
    return new Place(this.mistakes, [...this.path, ...keys]);
  }

  /** Gives undefined, which stands for the value that could not be read. */
  mistake(message: string): undefined {
    this.mistakes.push(`${formatPath(this.path) || '(root)'}: ${message}`);
    return undefined;
  }
}
