import type { Halt } from '../issues/halt.ts';
import type { Path } from '../paths/path.ts';
import type { RecordShape } from '../values/record-shape.ts';
import type { Data } from '../values/records.ts';
import type { Call } from './call.ts';
import type { Constructor, Field, ModelDefinition } from './model.ts';
import type { InlineTest } from './rule.ts';

/**
 * What a plan does: source to instance (`in`), instance to output (`out`), instance to instance
 * (`copy`), or instance to issues (`check`). Engines never see it: a plan only reads and writes.
 */
export type Direction = 'in' | 'out' | 'copy' | 'check';

/** Gives the converted value, undefined for one that counts as absent, or a `Halt`. */
export type Converter = (value: unknown, depth: number, call: Call) => unknown;

/** A converter that may also look at the objects that its field is read from and written to. */
export type StepFunction = (
  value: unknown,
  depth: number,
  call: Call,
  source?: Data,
  target?: Data,
) => unknown;

/** Turns a node into code, on whichever engine is running. */
export type Link = (node: PlanNode) => Converter;

export type Primitive = 'string' | 'number' | 'boolean';

interface NodeBase {
  /** What the node takes, for messages. */
  readonly expected: string;
  /** Blank text counts as absent. */
  readonly skipsBlank?: boolean;
}

export interface ScalarNode extends NodeBase {
  readonly kind: 'scalar';
  readonly convert: Converter;
  /** `convert` gives values of this type back unchanged (numbers, if they are finite). */
  readonly primitive?: Primitive | undefined;
  /** Beside `primitive`: gives what `convert` would for good text, and bad text as it is. */
  readonly readText?: ((text: string) => unknown) | undefined;
  /** `convert` is users' code, which is spared blank text only where a value may be absent. */
  readonly isCodec?: boolean;
}

/** What a collection does about an item that is null, absent or blank. */
export interface ItemPolicy {
  readonly expected: string;
  readonly nullable: boolean;
}

export interface ListNode extends NodeBase {
  readonly kind: 'list';
  readonly item: PlanNode;
  readonly policy: ItemPolicy;
  /** A lone value becomes a list of one. */
  readonly wraps: boolean;
  /** The items of what is no array, if it counts as a list. */
  readonly itemsOf: (value: unknown) => unknown[] | Halt | undefined;
}

/** A type that is put together from other nodes by code of its own: sets, maps, unions. */
export interface CompositeNode extends NodeBase {
  readonly kind: 'composite';
  readonly build: (link: Link) => Converter;
  /** Recognises the node's own values, where they could be taken for a list. */
  readonly isOwn?: ((value: unknown) => boolean) | undefined;
  /** Set where the node only takes `inner`'s source out of an envelope, which `open` does. */
  readonly envelope?: { readonly open: Converter; readonly inner: PlanNode } | undefined;
  /** The model through which `source` changes `current`, unless it must replace it. */
  readonly modelToPatch?: (current: Data, source: Data) => ModelNode | undefined;
}

/** What a model is to the one that holds it, where that changes its plan. */
export interface ModelRole {
  /** It shares its parent's source, so the parent judges unknown keys. */
  readonly isFlattened?: boolean;
  /** It is a member of a union, whose tag is a known key. */
  readonly tagPath?: Path;
}

/** What a model does around its fields, in this order. Most models do none of it. */
export interface ModelStages {
  /** May give another source. */
  readonly before?: StepFunction | undefined;
  /** Gives the call for the fields. */
  readonly enter?: ((source: Data, call: Call) => Call) | undefined;
  /** Deals with the keys that no field reads, also when a field has failed. */
  readonly unknownKeys?: ((link: Link) => StepFunction) | undefined;
  /** Looks for further issues once a field has failed. */
  readonly despiteIssues?: StepFunction | undefined;
  /** Each gets the result so far and gives the next. */
  readonly after: readonly StepFunction[];
  /** Converts the result of those. */
  readonly last?: PlanNode | undefined;
}

export interface ModelNode extends NodeBase {
  readonly kind: 'model';
  readonly model: ModelDefinition;
  /** The class of nearly all sources, which spares them the other tests. */
  readonly usualClass: { readonly prototype: unknown };
  /** Its source may be a `FormData` or `URLSearchParams`. */
  readonly readsForms: boolean;
  /** Takes an array, because its fields read positions. */
  readonly readsArrays: boolean;
  /** What the fields are written to: a new instance of a class, an array, or a plain object. */
  readonly target: Constructor | 'array' | 'object';
  readonly fields: readonly FieldPlan[];
  readonly stages: ModelStages | undefined;
  /** What its fields read, by which a record is told from other objects. Unset if they take any. */
  readonly shape: RecordShape | undefined;
  /** The plan for a source whose own model has a say, if it is not this one. */
  readonly forSource: ((source: Data) => ModelNode | undefined) | undefined;
  /** The plan of another model in the same place. */
  readonly forModel: (model: ModelDefinition) => ModelNode;
  /**
   * One source object gives one result. That is known `early` enough to close a cycle unless
   * `create` builds it.
   */
  readonly sharing: 'early' | 'late' | undefined;
}

export type PlanNode = ScalarNode | ListNode | CompositeNode | ModelNode;

/** A `path` has no key that `Object.prototype` has, so engines may use it as it stands. */
export type Read =
  | { readonly kind: 'path'; readonly path: Path }
  | { readonly kind: 'custom'; readonly read: (source: Data) => unknown };

export type Write =
  | { readonly kind: 'path'; readonly path: Path }
  | {
      readonly kind: 'custom';
      readonly write: (target: Data, value: unknown, call: Call) => Halt | void;
    };

/** Which values a step runs on. Null and undefined are empty. */
export type RunsOn = 'value' | 'empty' | 'both';

/** A test without effects, of a value that is not empty. */
export interface PureTest {
  readonly holds: (value: never) => unknown;
  readonly inline?: InlineTest | undefined;
}

/** A relation may link steps that another installed version planned, so a key never changes its meaning. */
export type Step =
  /** May give `SKIPPED`. */
  | { readonly kind: 'condition'; readonly run: StepFunction }
  | { readonly kind: 'convert'; readonly type: PlanNode }
  | {
      readonly kind: 'apply';
      readonly role: string;
      readonly on: RunsOn;
      readonly run: StepFunction;
    }
  | {
      readonly kind: 'validate';
      readonly on: RunsOn;
      readonly run: StepFunction;
      /** If all of these hold for a value, `run` would find nothing. */
      readonly pureTests: readonly PureTest[] | undefined;
    };

/** A value is read, passes through the steps, and is written unless it is undefined. */
export interface FieldPlan {
  readonly field: Field;
  /** It runs among the fields, but sets no property. */
  readonly isBookkeeping?: boolean;
  /** Its source is an instance, in which the field is mapped already. */
  readonly isMapped?: boolean;
  /** The places inside its value that the call may not set. */
  readonly withheld?: readonly Path[];
  readonly read: Read;
  readonly steps: readonly Step[];
  readonly write: Write;
  /** In a patch: whether nothing was sent for the field. */
  readonly isLeftAlone?: ((draft: Data) => boolean) | undefined;
  /** Is told of the target for which the field has an issue. */
  readonly onFailure?: ((target: Data) => void) | undefined;
  /** Where in the source an issue is, given its path inside the value. */
  readonly locate: (inner: Path, source: Data) => Path;
}
