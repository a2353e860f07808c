// A library that imports the originals itself, and says whose code has run.
import { Exclude, plainToInstance } from 'class-transformer';
import { IsInt, ValidateNested, validateSync } from 'class-validator';

class Link {}
Exclude()(Link.prototype, 'secret');
IsInt()(Link.prototype, 'count');
ValidateNested()(Link.prototype, 'next');

/** At a cycle the originals throw a RangeError, and the drop-ins a MappingError. */
function errorAtCycle(run) {
  const link = new Link();
  try {
    run(Object.assign(link, { next: link }));
  } catch (error) {
    return error.name;
  }
}

const link = plainToInstance(Link, { count: 'x', secret: 's' });
globalThis.observed = {
  keys: Object.keys(link),
  constraints: validateSync(link)[0].constraints,
  atCycle: [errorAtCycle((value) => plainToInstance(Link, value)), errorAtCycle(validateSync)],
};
if (!globalThis.test) console.log(JSON.stringify(globalThis.observed));
