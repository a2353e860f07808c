import { Place } from '../errors/place.ts';
import { Budget } from '../limits/budget.ts';
import type { Context } from './compile/call-site.ts';
import { ROOT } from './compile/context.ts';
import { functionsFor } from './functions/all.ts';
import type { Settings, TransformOptions } from './options.ts';

export function rootContext(settings: Settings, options: TransformOptions): Context {
  const functions = functionsFor(options);
  return {
    settings,
    functions,
    syntax: {
      escapeChar: settings.escapeChar,
      isCode: (name, index) => functions.get(name)?.code?.includes(index) ?? false,
    },
    budget: new Budget(settings.limits),
    place: Place.root(),
    levels: [ROOT],
  };
}
