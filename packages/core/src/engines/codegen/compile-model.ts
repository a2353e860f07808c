import type { Converter, Link } from '../../plan/nodes.ts';
import type { Call } from '../../runtime/call.ts';
import { constructorFailed } from '../../runtime/construct.ts';
import type { Halt } from '../../runtime/halt.ts';
import type { Data } from '../../values/records.ts';
import { resumeFields } from '../interpreter/run-fields.ts';
import { admits, type Fill, type LinkedModel, runModel } from '../interpreter/run-model.ts';
import { type Code, code, Scope } from './code.ts';
import { emitField } from './emit-field.ts';
import type { Unit } from './emit-value.ts';
import { evaluate } from './evaluate.ts';

/** A function can only have so many parameters, and each field binds a few values as such. */
const MAX_FIELDS = 2000;

function emitTarget({ node }: LinkedModel, { scope }: Unit): Code {
  if (node.target === 'array') return code`const target = [];`;
  if (node.target === 'object') return code`const target = {};`;
  const failed = (error: unknown): unknown => constructorFailed(node.model, error);
  return code`let target;
    try {
    target = new ${scope.refer(node.target, 'Class', node.model.name)}();
    } catch (error) {
    throw ${scope.refer(failed, 'constructorFailed')}(error);
    }`;
}

/** A model without stages is one function, from the test of its source to its last field. */
function emitOpening(linked: LinkedModel, name: Code, unit: Unit): Code {
  const { node } = linked;
  const { scope } = unit;
  if (node.stages) return code`function ${name}(source, target, depth, call) {`;
  const interpret: Converter = (source, depth, call) => runModel(linked, source, depth, call);
  const usual =
    node.usualSource === Object
      ? code`Object`
      : scope.refer(node.usualSource, 'Class', node.model.name);
  const isUnusual = code`source?.constructor !== ${usual} && !${scope.refer((source: unknown) => admits(node, source), 'admits')}(source)`;
  return code`function ${name}(source, depth, call) {
    if ((${isUnusual}) || depth >= call.maxDepth) return ${scope.refer(interpret, 'interpret')}(source, depth, call);
    depth++;
    ${emitTarget(linked, unit)}`;
}

/** The source of a model's function, and the values that it refers to. */
export function emitModel(linked: LinkedModel, link: Link): { body: Code; scope: Scope } {
  const { node, fields } = linked;
  const scope = new Scope();
  const unit: Unit = { scope, link, declarations: [] };
  const name = scope.name(node.stages ? 'fill' : 'map', node.model.name);
  const opening = emitOpening(linked, name, unit);
  const resume = scope.refer(
    (at: number, next: number, halt: Halt, source: Data, target: Data, depth: number, call: Call) =>
      resumeFields(fields, at, next, halt, source, target, depth, call),
    'resume',
  );
  const statements = node.fields.map((field, at) =>
    emitField(
      field,
      (next) => code`return ${resume}(${at}, ${next}, value, source, target, depth, call);`,
      unit,
    ),
  );
  // The brackets make V8 compile the function now, instead of parsing it twice.
  const main = code`return (${opening}
    let value;

    ${statements}
    return target;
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
  return linked.node.stages ? { fill: compiled as Fill } : { convert: compiled as Converter };
}
