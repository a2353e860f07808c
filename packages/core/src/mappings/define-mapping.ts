import type { Unchecked } from '../contracts/call-options.ts';
import type { MAPPING, REVERSED } from '../contracts/hooks.ts';
import { modelType } from '../contracts/type-definition.ts';
import type { Infer, Type, TypeLike } from '../contracts/type.ts';
import { declarationsOf, declare } from '../model/declarations.ts';
import { buildMapping } from './build-mapping.ts';
import type { MappingOptions } from './mapping-options.ts';
import type { CheckedFields } from './mapping-types.ts';
import type { MappingOutline } from './outline-types.ts';
import type { FieldName, PlainResult } from './result-types.ts';
import { type WholeObject, wholeObjectType } from './whole-object.ts';

/**
 * A model without decorators, usable wherever a class is. It gives instances of `target`, or else
 * plain objects that are typed from `fields`. With `convert`, one function does the whole mapping.
 *
 * @example
 * const Point = defineMapping({ fields: { x: Number, y: { src: 'pos.y', type: Number, required: true } } });
 * map(json, Point); // { x?: number | null; y: number }
 */
export function defineMapping<
  Types,
  Gathers,
  Always,
  const Fields,
  Target extends TypeLike = never,
  Created = never,
  const Required extends boolean = false,
  Base extends TypeLike = never,
  const Picked extends FieldName<Base> = FieldName<Base>,
  const Omitted extends FieldName<Base> = never,
  From = never,
  Spelling = never,
  Whole = never,
  const Naming = unknown,
  const StatedRequired = unknown,
  const UnknownKeys = unknown,
  Before = unknown,
  After = unknown,
  When = unknown,
  SourceHook = unknown,
  WrittenHook = unknown,
  const Absent = unknown,
>(
  definition: MappingOptions<[Target] extends [never] ? Created : Infer<Target>> & {
    readonly target?: Target;
    readonly fields?: CheckedFields<Fields, Target, Types, Gathers, Always>;
    readonly required?: Required;
    readonly create?: (values: Unchecked) => Created;
    /** Inherits the fields, options and hooks of another model, but not its class or `create`. */
    readonly extends?: Base;
    /** Inherits only these fields. */
    readonly pick?: readonly Picked[];
    /** Inherits all but these fields. */
    readonly omit?: readonly Omitted[];
    readonly from?: From;
    readonly convertKeys?: Spelling;
  } & {
    readonly naming?: Naming | undefined;
    // `Required` cannot tell `false` from an option that is left to the base.
    readonly required?: StatedRequired | undefined;
    readonly unknownKeys?: UnknownKeys | undefined;
    readonly absent?: Absent | undefined;
    readonly everyField?:
      | { readonly before?: Before; readonly after?: After; readonly when?: When }
      | undefined;
    readonly [MAPPING]?: SourceHook;
    readonly [REVERSED]?: WrittenHook;
  } & Partial<WholeObject<Whole>>,
): Type<
  NoInfer<
    [Target] extends [never]
      ? [Created | Whole] extends [never]
        ? PlainResult<Fields, Required, Base, Exclude<Picked, Omitted>, From | Spelling>
        : Awaited<Created | Whole>
      : Infer<Target>
  >,
  NoInfer<
    [Whole] extends [never]
      ? MappingOutline<
          Fields,
          {
            naming: Naming;
            required: StatedRequired;
            unknownKeys: UnknownKeys;
            absent: Absent;
            before: Before;
            after: After;
            when: When;
            sourceHook: SourceHook;
            writtenHook: WrittenHook;
          },
          Target,
          From | Spelling,
          Base,
          Picked,
          Omitted
        >
      : unknown
  >
>;
export function defineMapping(definition: object): Type<unknown> {
  if ('convert' in definition) return wholeObjectType(definition as WholeObject<unknown>);
  const model = buildMapping(definition);
  const prototype = model.target?.prototype as object | undefined;
  // This is how `toMap(instance)` finds the model.
  if (prototype && (declarationsOf(prototype)?.mappings.length ?? 0) < 2)
    declare(prototype).mappings.push(model);
  return modelType(model);
}
