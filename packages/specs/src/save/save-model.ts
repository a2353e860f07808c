import { defineMapping, toMap } from '@mapwright/core';
import type { DeclaredOptions, EveryField } from '@mapwright/core/declaring';
import {
  type Field,
  hookOf,
  initialValues,
  type ModelDefinition,
  optionsWithoutClass,
  standaloneFields,
} from '@mapwright/core/describing';
import { type Data, recordFrom } from '@mapwright/core/values';
import { HOOKS } from '../load/read-model.ts';
import { origins } from '../origins.ts';
import { saveField, saveReverser } from './save-field.ts';
import { saveRule } from './save-rule.ts';
import type { Saver } from './saver.ts';

const ANY_VALUE = defineMapping({ fields: { value: {} } });

function saveNaming(naming: unknown, saver: Saver): unknown {
  if (typeof naming === 'string') return saver.unlessHidden('functions', naming);
  return naming && saver.nameOf('functions', naming);
}

function saveEveryField({ before, after, reverser, when }: EveryField, saver: Saver): Data {
  return {
    before: before && saver.at('before').steps(before),
    after: after && saver.at('after').steps(after),
    reverser: saveReverser(reverser, after, saver),
    when: when && saver.at('when').computation(when),
  };
}

/** A target's own hooks come with it. */
function saveHooks(model: ModelDefinition, hasTarget: boolean, saver: Saver): Data {
  const hooks: Data = {};
  let expand: unknown;
  for (const [name, symbol] of Object.entries(HOOKS)) {
    const hook = hookOf(model, symbol);
    if (!hook || (hasTarget && hook === (model.target!.prototype as Data)[symbol])) continue;
    if (origins.has(hook)) expand = origins.get(hook)!(saver.at('expand'));
    else hooks[name] = saver.at('hooks', name).nameOf('functions', hook);
  }
  return { expand, hooks: Object.keys(hooks).length > 0 ? hooks : undefined };
}

/** Plain objects have no initialisers, so these become defaults. */
function withInitialiser(
  options: DeclaredOptions,
  field: Field,
  [first, second]: [unknown, unknown],
  saver: Saver,
): DeclaredOptions {
  if (first === undefined || options.default !== undefined || field.required) return options;
  const [one, other] = [first, second].map((value) =>
    JSON.stringify(toMap({ value }, { as: ANY_VALUE })),
  );
  if (one === other) return { ...options, default: first };
  saver.place.mistake(
    "its initialiser gives another value each time; make it a default from the registry's functions",
  );
  return options;
}

function saveFields(model: ModelDefinition, hasTarget: boolean, saver: Saver): Data {
  const bare = { ...model, fields: model.mapping?.bareFields ?? model.fields };
  const initial = initialValues(model, hasTarget);
  const byKey = new Map<string, Data[]>();
  for (const field of standaloneFields(bare)) {
    if (model.mapping?.copied.has(field.property)) continue;
    const here = saver.at(field.property);
    const needsClass = !hasTarget && (field.hasGetter || field.hasSetter) && !field.access;
    if (needsClass)
      here.place.mistake(`is an accessor, so the registry's types need the class ${model.name}`);
    if (hasTarget && field.access)
      here.place.mistake('is private, and only its own decorator can reach it');
    if (field.usesConverters)
      here.place.mistake('uses @mapping, whose converters a spec cannot hold; use @MapField');
    const options = optionsWithoutClass(field, model);
    const spec = saveField(
      needsClass ? options : withInitialiser(options, field, initial(field), here),
      here,
    );
    byKey.set(field.key, [...(byKey.get(field.key) ?? []), spec]);
  }
  return recordFrom(
    [...byKey.keys()],
    Array.from(byKey.values(), (specs) => (specs.length > 1 ? specs : specs[0])),
  );
}

export function saveModel(model: ModelDefinition, saver: Saver): Data {
  const { naming, create, rules, inferTypes: _inferTypes, ...plain } = model.options;
  const { from, convertKeys, ignore, everyField } = model.mapping?.settings ?? {};
  // These settings read the class, so its values alone would not do.
  const target =
    model.target && (from || convertKeys)
      ? saver.at('target').nameOf('types', model.target)
      : saver.registeredName('types', model.target);
  return {
    name: model.name,
    target,
    from: from && saver.at('from').nameOf('types', from),
    naming: saveNaming(naming, saver.at('naming')),
    ...plain,
    convertKeys: saveNaming(convertKeys, saver.at('convertKeys')),
    ignore,
    everyField: everyField && saveEveryField(everyField, saver.at('everyField')),
    create: create && saver.at('create').nameOf('functions', create),
    ...saveHooks(model, target !== undefined, saver),
    fields: saveFields(model, target !== undefined, saver),
    rules: rules?.map((rule, at) => saveRule(rule, saver.at('rules', at))),
  };
}
