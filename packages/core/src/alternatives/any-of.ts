import { hasRestrictions } from '../access/select-fields.ts';
import type { BothForms } from '../contracts/forms/forms.ts';
import type { CompositeNode, Converter, Direction, Link, PlanNode } from '../contracts/nodes.ts';
import { defineType, type TypeContext } from '../contracts/type-definition.ts';
import type { TypeDescription } from '../contracts/type-description.ts';
import type { Infer, Type, TypeLike } from '../contracts/type.ts';
import { describeType, modelsIn } from '../describe/describe-type.ts';
import { Halt, whenSettled } from '../issues/halt.ts';
import { ownModelOf } from '../model/class-models.ts';
import { invalidType } from '../runtime/failures.ts';
import { takingForms } from '../runtime/read-form.ts';
import { isUnusedFileInput } from '../values/forms.ts';
import { isBlank, isObject } from '../values/records.ts';
import { distanceOf, type Judging, UNFIT } from './fit.ts';
import { signsOf } from './model-fit.ts';
import { notingModels } from './note-models.ts';
import { type Member, rank, soleCandidate } from './ranking.ts';
import { linkShortcut, type Shortcut } from './shortcut.ts';
import { endsTheSearch, tryInTurn } from './trials.ts';
import { fitOf } from './type-fit.ts';

/** Whether the value could be a plain object, as far as the kind of the type says. */
function takesRecords({ kind, form, parts }: TypeDescription): boolean {
  if (kind === 'alternatives' || form === 'jsonText')
    return parts.map(describeType).some(takesRecords);
  return !['scalar', 'list', 'collection', 'tuple', 'encoded'].includes(kind);
}

function membersOf(
  types: readonly unknown[],
  nodes: readonly PlanNode[],
  judging: Judging,
): Member[] {
  return types.map((given, at) => {
    const type = describeType(given);
    const fit = fitOf(given, judging);
    const wraps = type.kind !== 'scalar' && !takesRecords(type);
    return { type, node: nodes[at]!, fit, wraps };
  });
}

/** Where a copy could be of several models, the one that withholds something is the safe guess. */
function strictestFirst(members: readonly Member[]): Member[] {
  const withholds = ({ type }: Member): number => {
    const models = type.kind === 'model' ? [type.model] : type.parts.flatMap(modelsIn);
    return Number(models.some((model) => hasRestrictions(model, 'out')));
  };
  return [...members].sort((one, other) => withholds(other) - withholds(one));
}

function buildUnion(
  declared: readonly Member[],
  node: CompositeNode,
  judging: Judging,
  direction: Direction,
  link: Link,
): Converter {
  const members = direction === 'out' ? strictestFirst(declared) : declared;
  const ofRecords = members.filter(({ type }) => takesRecords(type));
  const ofObjects = members.filter(({ type }) => type.kind !== 'scalar');
  const notes = ofObjects.length > 1 && (direction === 'in' || direction === 'copy');
  const converters = members.map((member) =>
    notes ? notingModels(link(member.node), member.type) : link(member.node),
  );
  const choose: Converter = (value, depth, call) => {
    if (node.skipsBlank && isBlank(value)) return undefined;
    const sole = soleCandidate(members, value);
    if (sole !== undefined) return converters[sole]!(value, depth, call);
    const ranking = rank(members, value);
    if (ranking.nearest !== undefined) return tryInTurn(converters, ranking, value, depth, call);
    return isUnusedFileInput(value) ? undefined : invalidType(node.expected, value);
  };

  const isAlone = ofRecords.length === 1 && !members.some(({ wraps }) => wraps);
  const models = ofRecords.flatMap((member) => {
    const { type } = member;
    if (type.kind !== 'model') return [];
    const signs = isAlone || !judging.isInput ? [] : signsOf(type.model, judging);
    return isAlone || signs.length > 0
      ? { signs, convert: converters[members.indexOf(member)]! }
      : [];
  });
  // The others lack a required key, but one of them may be nearer.
  const recover: Shortcut['recover'] = (halt, at, value, depth, call) =>
    whenSettled(halt, (result) => {
      if (models.length === 1 || !(result instanceof Halt) || endsTheSearch(result)) return result;
      // After a fault further in, a search at each level would go through it again.
      if (result.issues.some(({ path }) => path.length > 1)) return result;
      const { nearest } = rank(members, value);
      if (nearest === undefined || members[nearest] === ofRecords[at]) return result;
      return tryInTurn(converters, { candidates: [], nearest }, value, depth, call);
    });
  return linkShortcut({
    primitives: members.flatMap(
      (member) => (member.node.kind === 'scalar' && member.node.primitive) || [],
    ),
    models: models.length === ofRecords.length ? models : [],
    recover,
    otherwise: takingForms(
      choose,
      direction,
      ofRecords.map((member) => member.node),
    ),
  });
}

/** The current value is patched, unless another member suits what is sent better. */
function patchChooser(
  types: readonly unknown[],
  nodes: readonly PlanNode[],
  { variant, strict }: TypeContext,
): NonNullable<CompositeNode['modelToPatch']> {
  let sides: Member[][] | undefined;
  return (current, source) => {
    sides ??= [false, true].map((isInput) =>
      membersOf(types, nodes, { variant, strict, isInput, isPatch: true, fitOf }),
    );
    const [asValue, asSource] = sides as [Member[], Member[]];
    const own = rank(asValue, current).nearest;
    if (own === undefined) return undefined;
    const node = nodes[own]!;
    if (node.kind !== 'model')
      return node.kind === 'composite' ? node.modelToPatch?.(current, source) : undefined;
    const distances = asSource.map(({ type, fit }) =>
      type.kind === 'model' || type.kind === 'union' ? distanceOf(fit(source)) : UNFIT,
    );
    return distances.some((distance) => distance < distances[own]!) ? undefined : node;
  };
}

/** Whether blank text is a value of the type, and does not count as absent. */
function keepsBlank(given: unknown, context: TypeContext): boolean {
  const type = describeType(given);
  if (type.kind === 'scalar') return !!type.isOwn?.('');
  if (type.kind === 'codec') return !context.isOptional;
  const leadsOn = ['list', 'collection', 'alternatives'].includes(type.kind);
  return leadsOn ? type.parts.some((part) => keepsBlank(part, context)) : type.form === 'separated';
}

function planAnyOf(types: readonly unknown[], context: TypeContext): PlanNode {
  if (types.length === 0) return context.mistake('anyOf has no members');
  // A member need not have all that `include` names, which the role of a union's member allows.
  const role = context.direction === 'out' ? { tagPath: [] } : {};
  const nodes = types.map((type) => context.plan(type, role));
  const { direction, variant, strict } = context;
  const isInput = direction === 'in';
  const judging: Judging = { variant, strict, isInput, fitOf };
  const node: CompositeNode = {
    kind: 'composite',
    expected: [...new Set(nodes.map(({ expected }) => expected))].join(' or '),
    skipsBlank: isInput && !strict && !types.some((type) => keepsBlank(type, context)),
    isOwn: (value) => isObject(value) && !!ownModelOf(value),
    modelToPatch: patchChooser(types, nodes, context),
    build: (link) => buildUnion(membersOf(types, nodes, judging), node, judging, direction, link),
  };
  return node;
}

/**
 * One of several types, without a tag. A member that takes the value as it is wins over one that
 * would convert it, and then the first that fits. The issues are those of the nearest member.
 *
 * @example
 * defineMapping({ fields: { author: anyOf(Number, Author), code: anyOf(String, Number) } });
 */
export function anyOf<const Types extends readonly TypeLike[]>(
  ...types: Types
): Type<Infer<Types[number]>, BothForms<Types[number]>> {
  return defineType({
    kind: 'alternatives',
    form: 'anyOf',
    name: 'anyOf',
    parts: types,
    plan: (context) => planAnyOf(types, context),
  });
}
