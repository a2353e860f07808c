import type { MappingSettings } from '../contracts/mapping.ts';
import type { ModelOptions } from '../contracts/model-options.ts';
import type { Constructor, ModelDefinition } from '../contracts/model.ts';
import { buildModel } from '../model/build-model.ts';
import { MODEL_OPTIONS } from '../model/checks.ts';
import { nameOfClass } from '../model/class-models.ts';
import { emptyDeclarations } from '../model/declarations.ts';
import { declarationsIn } from '../model/declared-options.ts';
import { lineageOf } from '../model/relatives.ts';
import { restrictionOn } from '../model/restrictions.ts';
import { dropCachedPlans } from '../shared-state.ts';
import { type Data, isPlainObject } from '../values/records.ts';
import { baseOf, type Derivation } from './base-model.ts';
import { applyToFields, transformsEveryField } from './every-field.ts';
import { initialiserOf } from './initialisers.ts';
import { definitionMistakes, isClass, type MappingOptions } from './mapping-options.ts';
import { planOtherKeys } from './other-keys.ts';
import { planPlacedWrite } from './placed-write.ts';
import { fieldsFromClass, propertiesOfClass, unseenProperties } from './source-class.ts';

type MappingDefinition = MappingOptions &
  Derivation & { readonly target?: unknown; readonly fields?: unknown };

function given(definition: object, names: readonly string[]): Data {
  return Object.fromEntries(
    Object.entries(definition).filter(
      ([name, value]) => names.includes(name) && value !== undefined,
    ),
  );
}

function settingMistakes(
  { from, convertKeys, ignore }: MappingSettings,
  own: MappingDefinition,
  target: Constructor | undefined,
): string[] {
  const takesKeys = !!(from ?? convertKeys);
  const hidesProperties = takesKeys && target && propertiesOfClass(target, 'set').length === 0;
  return [
    ...(ignore && !takesKeys ? ['ignore needs from or convertKeys'] : []),
    ...(convertKeys && !from && own.unknownKeys
      ? ['convertKeys cannot be combined with unknownKeys']
      : []),
    ...(hidesProperties ? [`target: ${unseenProperties(target)}`] : []),
  ];
}

function oneWayReasons(
  { convertKeys, everyField }: MappingSettings,
  { naming }: ModelOptions,
): string[] {
  return [
    ...(convertKeys && !naming
      ? ["toMap cannot undo convertKeys; give the source's spelling as naming"]
      : []),
    ...(transformsEveryField(everyField) && !everyField!.reverser
      ? [
          "toMap cannot undo the transformers of everyField; give it a reverser, or reverser: 'identity'",
        ]
      : []),
  ];
}

function noteStricterHeir(base: ModelDefinition): void {
  for (const { mapping } of lineageOf(base)) {
    if (!mapping || mapping.stricterHeirs.any) continue;
    mapping.stricterHeirs.any = true;
    dropCachedPlans();
  }
}

/** The model of a `defineMapping` call. Mistakes are kept in it, and reported on its first use. */
export function buildMapping(definition: MappingDefinition): ModelDefinition {
  const { fields } = definition;
  const target = isClass(definition.target) ? (definition.target as Constructor) : undefined;
  const name = definition.name ?? (target ? nameOfClass(target) : 'Mapping');
  const mistakes = definitionMistakes(definition);
  // Options of the wrong kind cannot be applied, but the fields are still checked.
  const sound = mistakes.length === 0 ? definition : {};

  const own = emptyDeclarations();
  own.options.push(given(definition, Object.keys(MODEL_OPTIONS)));
  for (const [property, field] of Object.entries(isPlainObject(fields) ? fields : {}))
    own.fields.push(...declarationsIn(property, field));
  const base = baseOf(sound, sound, own.fields);
  const settings: MappingSettings = {
    ...base.settings,
    ...given(sound, ['from', 'convertKeys', 'ignore', 'everyField']),
  };
  const hasOtherFields = 'extends' in definition || definition.from || definition.convertKeys;
  if ('target' in definition && !target)
    mistakes.push('target must be a class that is defined already');
  if (!isPlainObject(fields) && !(fields === undefined && hasOtherFields))
    mistakes.push('fields must be an object');

  const hookHolders = [
    { ...definition },
    ...(target ? [target.prototype as object] : []),
    ...base.hookHolders,
  ];
  const lineage = [base.declarations, own];
  let model = buildModel(name, target, lineage, hookHolders);
  const copied = settings.from ? fieldsFromClass(settings, model) : { fields: [], mistakes: [] };
  if (copied.fields.length > 0)
    model = buildModel(
      name,
      target,
      [{ ...emptyDeclarations(), fields: copied.fields }, ...lineage],
      hookHolders,
    );
  mistakes.push(...base.mistakes, ...copied.mistakes, ...settingMistakes(settings, sound, target));

  if (base.model && own.fields.some(({ options }) => restrictionOn('out', options)))
    noteStricterHeir(base.model);

  return {
    ...model,
    fields: settings.everyField ? applyToFields(settings.everyField, model.fields) : model.fields,
    mistakes: [...mistakes.map((mistake) => `${name}: ${mistake}`), ...model.mistakes],
    mapping: {
      settings,
      base: base.model,
      stricterHeirs: { any: false },
      initialised: base.initialised,
      initialiserOf,
      bareFields: model.fields,
      copied: new Set(copied.fields.map(({ property }) => property)),
      oneWay: oneWayReasons(settings, model.options),
      planPlacedWrite,
      planOtherKeys: settings.convertKeys && !settings.from ? planOtherKeys : undefined,
    },
  };
}
