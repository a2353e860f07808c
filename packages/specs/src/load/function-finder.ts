import type { Callable, Scope, Vocabulary } from '../expressions/compile.ts';
import { namesIn, type Registry } from '../registry.ts';
import { Loading } from './loading.ts';
import { Place } from './place.ts';
import { functionsFor } from './read-expression.ts';

type Call = Parameters<Vocabulary<Scope>['callable']>[0];

/** Finds the custom or built-in function that a call names, for expressions outside a spec. */
export function functionFinder(
  functions: Registry['functions'],
): (call: Call, refuse: (mistake: string) => never) => Callable {
  const loading = new Loading(namesIn({ functions }));
  return (call, refuse) => {
    const place = new Place([], [], '');
    const found = functionsFor(place, loading).callable(call);
    const [mistake] = place.mistakes;
    return mistake ? refuse(mistake) : found;
  };
}
