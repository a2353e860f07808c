import { closeBrackets } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import type { Span } from '../compiler/contract.ts';
import type { Mistake } from '../mistakes/mistake.ts';
import { highlighting } from './highlighting.ts';

/** Tab is left to the browser, so that the keyboard can leave an editor. */
export const EDITABLE: Extension = [
  // Nothing in a link's code may hide beyond the right edge.
  EditorView.lineWrapping,
  lintGutter(),
  lineNumbers(),
  history(),
  closeBrackets(),
  bracketMatching(),
  indentOnInput(),
  keymap.of([...historyKeymap, ...lintKeymap]),
];

export const READ_ONLY: Extension = EditorState.readOnly.of(true);

/** A CodeMirror editor. `onEdit` hears of the user's changes only. */
export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: HTMLElement, label: string, extensions: Extension, onEdit?: () => void) {
    this.#extensions = [
      extensions,
      highlighting,
      highlightSpecialChars(),
      keymap.of([...defaultKeymap, ...searchKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': label }),
      EditorView.updateListener.of(({ transactions }) => {
        if (transactions.some((each) => each.docChanged && !each.isUserEvent('load'))) onEdit?.();
      }),
    ];
    this.#view = new EditorView({ parent, extensions: this.#extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Replaces the text, as one step that can be undone. */
  replace(text: string): void {
    if (text === this.text) return;
    this.#view.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert: text },
      userEvent: 'load',
      annotations: isolateHistory.of('full'),
    });
  }

  /** Replaces the text, and forgets all earlier ones. */
  reset(text: string): void {
    this.#view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
  }

  underline(mistakes: readonly Mistake[]): void {
    const diagnostics = mistakes.flatMap(({ span, message, isWarning }) => {
      const severity = isWarning ? ('warning' as const) : ('error' as const);
      return span ? [{ ...this.#within(span), message, severity }] : [];
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  lineOf(span: Span): number {
    return this.#view.state.doc.lineAt(this.#within(span).from).number;
  }

  goTo(span: Span): void {
    const { from, to } = this.#within(span);
    const effects = EditorView.scrollIntoView(from, { y: 'center' });
    this.#view.dispatch({ selection: { anchor: from, head: to }, effects });
    this.#view.focus();
  }

  /** The text may have become shorter since the span was found. */
  #within({ from, to }: Span): Span {
    const { length } = this.#view.state.doc;
    return { from: Math.min(from, length), to: Math.min(to, length) };
  }
}
