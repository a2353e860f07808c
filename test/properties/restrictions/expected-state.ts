import { allows, type Call } from './limits.ts';
import { mark } from './marks.ts';
import { isSent, type Message } from './messages.ts';
import type { Field, Outline } from './outline.ts';

/** The marks of an instance, as `marksByKey` gives them. */
export type State = Record<string, string>;

export function filledState(model: Outline, origin: string): State {
  const state: State = {};
  if (model.goesBy) state[`${model.name}_extra`] = mark(origin, `${model.name}_extra`);
  for (const { name, kind, model: inner } of model.fields) {
    Object.assign(state, inner ? filledState(inner, origin) : { [name]: mark(origin, name) });
    if (!kind.above) continue;
    state[`${name}_open`] = mark(origin, `${name}_open`);
    state[`${name}_key`] = mark(origin, name);
  }
  return state;
}

/** What a message does: to the state of an instance that is patched, or else in `map`. */
export function expectedState(root: Outline, call: Call, message: Message, before?: State) {
  const state = { ...before };
  const routes = { taken: [] as string[], withheld: [] as string[], unsent: [] as string[] };
  /** The models that read their part of the message, and the properties that it may set. */
  const reached: string[] = [];
  const touched: string[] = [];

  function takeAbove({ name, kind, isPartial }: Field, isAllowed: boolean) {
    touched.push(`${name}_above`);
    state[`${name}_open`] = mark(message.origin, `${name}_open`);
    if (!isAllowed) return;
    if (!isPartial) state[`${name}_key`] = mark(message.origin, name);
    else if (!kind.isMerged) delete state[`${name}_key`];
  }

  function take(model: Outline, isStored: boolean, way: string[]) {
    reached.push(model.name);
    for (const field of model.fields) {
      const { name, kind, model: inner } = field;
      const here = [...way, model.route, ...field.routes];
      if (kind.join ? before : !isSent(field, message)) {
        if (isStored) routes.unsent.push(...here);
        continue;
      }
      // A model that is built anew is of the declared type, and a stored one is of both.
      const byOwn = allows(field.byOwn, 'in', call);
      const isAllowed = model.goesBy
        ? allows(field.byBase, 'in', call) && (byOwn || !isStored)
        : byOwn;
      if (kind.above) takeAbove(field, isAllowed);
      if (kind.above && field.isPartial) continue;
      if (!inner) routes[isAllowed ? 'taken' : 'withheld'].push(...here);
      if (!isAllowed) continue;

      touched.push(name);
      if (!inner) state[name] = mark(message.origin, name);
      else if (kind.isMerged) take(inner, isStored, here);
      else {
        for (const key of Object.keys(filledState(inner, ''))) delete state[key];
        take(inner, false, here);
      }
    }
  }

  take(root, Boolean(before), []);
  return { state, routes, reached, touched };
}
