import { DefinitionError } from '@mapwright/core';
import { counted } from '@mapwright/core/mistakes';
import { formatPath, type Path } from '@mapwright/core/values';
import { LIMITS } from '../limits.ts';

/** Where in a document a value is, and the mistakes that have been found in the whole of it. */
export class Place {
  constructor(
    readonly mistakes: string[] = [],
    readonly path: Path = [],
    private readonly ofRoot = '(root): ',
  ) {}

  at(...keys: Path): Place {
    return new Place(this.mistakes, [...this.path, ...keys], this.ofRoot);
  }

  /** Gives undefined, which stands for the value that could not be read. */
  mistake(message: string): undefined {
    if (this.mistakes.length >= LIMITS.mistakes)
      this.refuse(`the checks stop here, after ${counted(LIMITS.mistakes)} mistakes`);
    this.mistakes.push(this.#line(message));
    return undefined;
  }

  /** A mistake after which reading on would be slow or meaningless. */
  refuse(message: string): never {
    throw new DefinitionError([...new Set(this.mistakes), this.#line(message)]);
  }

  #line(message: string): string {
    return (this.path.length > 0 ? `${formatPath(this.path)}: ` : this.ofRoot) + message;
  }
}
