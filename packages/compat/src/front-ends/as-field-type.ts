import {
  addForeignTypes,
  type TypeContext,
  type ValueTypeDefinition,
} from '@mapwright/core/declaring';
import { callbackName, guard, invalidType, type StepFunction } from '@mapwright/core/running';
import {
  type Data,
  isRecord,
  sharedBetweenCopies,
  untilPlansDrop,
  remember,
} from '@mapwright/core/values';

export type Class = new () => Data;

/** How a library's classes are mapped inside one of Mapwright's own models. */
export interface Library {
  readonly name: string;
  isDecorated(prototype: object): boolean;
  read(source: Data, target: Class): unknown;
  /** Models may be left in the result: they are written afterwards, with the options of the call. */
  write(value: Data, target: Class): unknown;
}

const libraries = sharedBetweenCopies('fieldTypeLibraries', new Map<string, Library>());
const decoratedBy = untilPlansDrop(() => new WeakMap<object, Library[]>());

function planWith(
  library: Library,
  target: Class,
  context: TypeContext,
): ReturnType<TypeContext['plan']> {
  const { direction } = context;
  const convert: StepFunction = guard(
    callbackName(`${library.name} class`, context),
    (value: unknown) => {
      if (!isRecord(value)) return invalidType('object', value);
      if (direction === 'out') return library.write(context.shownPart(value), target);
      return direction === 'in' && !(value instanceof target) ? library.read(value, target) : value;
    },
  );
  return direction === 'out'
    ? context.writingModelsIn(convert)
    : { kind: 'scalar', expected: 'object', convert };
}

function recognise(candidate: {
  readonly prototype: object;
  readonly name: string;
}): ValueTypeDefinition | undefined {
  const { name, prototype } = candidate;
  const [library, rival] = remember(decoratedBy(), prototype, () =>
    [...libraries.values()].filter((each) => each.isDecorated(prototype)),
  );
  return (
    library && {
      kind: 'foreign',
      form: 'foreign',
      name,
      parts: [],
      plan: (context) =>
        rival
          ? context.mistake(
              `${name} has the decorators of both ${library.name} and ${rival.name}; choose one in a transformer`,
            )
          : planWith(library, candidate as Class, context),
    }
  );
}

/** Lets models hold a library's classes. It is called as they are declared. */
export function offerAsFieldTypes(library: Library): void {
  if (libraries.has(library.name)) return;
  libraries.set(library.name, library);
  addForeignTypes(recognise, true);
}
