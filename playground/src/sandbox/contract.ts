import { anyOf, defineMapping, enumOf, type Infer } from 'mapwright';

export interface Job {
  readonly code: string;
  /** Valid JSON, or nothing while the input is broken. */
  readonly input: string | undefined;
  /** The name of the class to map. If there is no such model, the last one is mapped. */
  readonly target: string;
}

const EXACT = { required: true, strict: true } as const;

const StackFrame = defineMapping({ ...EXACT, fields: { line: Number, column: Number } });

/** A mistake in the model: `stack` leads to its line, or else its message begins with its field. */
const Fault = defineMapping({
  ...EXACT,
  fields: { code: String, message: String, isWarning: Boolean, stack: [StackFrame] },
});

const InputIssue = defineMapping({
  ...EXACT,
  fields: { code: String, message: String, path: [anyOf(String, Number)] },
});

/** Without `text` there is nothing to show, and `note` says why. */
const View = defineMapping({ strict: true, fields: { text: String, note: String } });

/** The model's code can send anything in its place, so the page maps what arrives with this. */
export const Report = defineMapping({
  ...EXACT,
  fields: {
    targets: [String],
    target: String,
    call: enumOf(['map', 'mapMany']),
    hasOptions: Boolean,
    issues: [InputIssue],
    faults: [Fault],
    views: defineMapping({
      ...EXACT,
      fields: { instance: View, written: View, schema: View, code: View },
    }),
  },
});

export type Report = Infer<typeof Report>;
export type Fault = Infer<typeof Fault>;
export type InputIssue = Infer<typeof InputIssue>;
export type View = Infer<typeof View>;
export type Views = Report['views'];

export function emptyViews(note: string): Views {
  return { instance: { note }, written: { note }, schema: { note }, code: { note } };
}
