import type { Call } from '../../contracts/call.ts';
import type { Converter, Link, ModelNode } from '../../contracts/nodes.ts';
import type { PathKey } from '../../paths/path.ts';
import { construct } from '../../runtime/construct.ts';
import { countHalt, countingByThemselves } from '../../runtime/halt-count.ts';
import type { Data } from '../../values/records.ts';
import { type Place, resumeField } from '../interpreter/run-fields.ts';
import { admits, type Fill, type LinkedModel, runModel } from '../interpreter/run-model.ts';
import { type Code, code, joined, member, Scope } from './code.ts';
import { emitField } from './emit-field.ts';
import type { Unit } from './emit-value.ts';
import { evaluate } from './evaluate.ts';

/** A function can only have so many parameters, and each field binds a few values as such. */
const MAX_FIELDS = 2000;

/**
 * `{}` has room for four properties and then grows. Objects from a constructor get exactly the room
 * that they use, up to the number of assignments in it.
 */
function emitPlainConstructor({ fields }: ModelNode, unit: Unit): Code {
  const name = unit.scope.name('PlainObject');
  const room = fields.slice(10).map(() => code`this.room = 0;`);
  const body = room.length > 0 ? code` if (false) { ${joined(room, code` `)} } ` : code``;
  unit.declarations.push(
    code`const ${name} = function () {${body}};\n${name}.prototype = Object.prototype;\n`,
  );
  return name;
}

function emitTarget({ node }: LinkedModel, unit: Unit): Code {
  const { target, model } = node;
  if (target === 'array') return code`[]`;
  if (target === 'object') return code`new ${emitPlainConstructor(node, unit)}()`;
  // `construct` explains what a constructor throws when it misses its arguments.
  if (target.length > 0) return code`${unit.scope.refer(() => construct(model), 'construct')}()`;
  return code`new ${unit.scope.refer(target, 'Class', model.name)}()`;
}

/** It reads the first key, after which V8 knows the source's shape, and with that its prototype, for free. */
function emitIsUsual(node: ModelNode, { scope }: Unit): Code[] {
  const hasPrototype = code`${scope.refer(Object.getPrototypeOf, 'prototypeOf')}(source) === ${scope.refer(node.usualClass.prototype, 'usualPrototype')}`;
  const key = firstKeyOf(node);
  if (key === undefined) return node.usualClass === Object ? [] : [hasPrototype];
  const read = code`value = source${member(key)}`;
  // A plain object with the first key is no list in disguise.
  return node.usualClass === Object
    ? [code`(${read}) !== undefined && ${hasPrototype}`]
    : [code`(${read}, ${hasPrototype})`];
}

/**
 * A model without stages is one function, from the test of its source to its last field. V8 inlines
 * up to 460 bytes of bytecode, which ten fields nearly fill, so all ways out share one call.
 */
function emitOpening(linked: LinkedModel, name: Code, unit: Unit): Code {
  const { node } = linked;
  const { scope } = unit;
  if (node.stages) return code`function ${name}(source, target, depth, call) {\nlet value, at = 0;`;
  const interpret: Converter = (source, depth, call) =>
    countHalt(runModel(linked, source, depth - 1, call));
  const asking = code`${scope.refer((source: unknown) => admits(node, source), 'admits')}(source)`;
  const isAdmitted = joined([...emitIsUsual(node, unit), asking], code` || `);
  return code`function ${name}(source, depth, call) {
    let value, at = 0;
    if (++depth > call.maxDepth || source == null || !(${isAdmitted})) return ${scope.refer(interpret, 'interpret')}(source, depth, call);
    const target = ${emitTarget(linked, unit)};`;
}

/** The key that the opening reads for the first field. */
function firstKeyOf({ fields: [first], stages }: ModelNode): PathKey | undefined {
  return !stages && first?.read.kind === 'path' ? first.read.path[0] : undefined;
}

/** The source of a model's function, and the values that it refers to. */
export function emitModel(linked: LinkedModel, link: Link): { body: Code; scope: Scope } {
  const { node, fields } = linked;
  const scope = new Scope();
  const unit: Unit = { scope, link, declarations: [] };
  const name = scope.name(node.stages ? 'fill' : 'map', node.model.name);
  const opening = emitOpening(linked, name, unit);
  const exits: Place[] = [];
  const cases = node.fields.map((plan, field) => {
    const exit = (step: number): Code => code`{ at = ${exits.push({ field, step }) - 1}; break; }`;
    const lines = emitField(plan, node.fields, exit, unit);
    return code`case ${field}:\n${field === 0 && firstKeyOf(node) !== undefined ? lines.slice(1) : lines}`;
  });
  const finish = (
    exit: number,
    value: unknown,
    source: Data,
    target: Data,
    depth: number,
    call: Call,
  ): unknown => countHalt(resumeField(fields, exits[exit]!, value, source, target, depth, call));
  // The brackets make V8 compile the function now, instead of parsing it twice.
  const main = code`return (${opening}
    do {
    switch (at) {
    ${cases}
    default:
    return target;
    }
    // Anything unusual: the interpreter finishes the field, and gives the next one or the result.
    at = ${scope.refer(finish, 'finishField')}(at, value, source, target, depth, call);
    } while (typeof at === 'number');
    return at;
    });`;
  return { body: code`${[...unit.declarations, main]}`, scope };
}

/** The parts of a linked model that generated code replaces. */
export function compileModel(
  linked: LinkedModel,
  link: Link,
): { fill?: Fill; convert?: Converter } {
  if (linked.fields.length > MAX_FIELDS) return {};
  const { body, scope } = emitModel(linked, link);
  const compiled = evaluate(body, scope);
  if (linked.node.stages) return { fill: compiled as Fill };
  countingByThemselves.add(compiled as Converter);
  return { convert: compiled as Converter };
}
