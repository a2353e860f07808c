import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { Compiler } from '../compiler/compiler.ts';
import { completionsFrom } from '../editors/completions.ts';
import { EDITABLE, Editor } from '../editors/editor.ts';
import type { Embedded } from '../embedded.ts';
import { emptyViews, type Report } from '../sandbox/contract.ts';
import { byId } from './elements.ts';
import { evaluate, NOT_RUN } from './evaluate.ts';
import { type Editors, showMistakes } from './issue-list.ts';
import type { State } from './link.ts';
import { hideNotice, showNotice } from './notice.ts';
import { ResultTabs } from './result-tabs.ts';

export type Work = Omit<State, 'view'>;

const TYPING_PAUSE = 300;

/** The editors and their results, and the one place that decides whether the model may run. */
export class Workbench {
  readonly #embedded: Embedded;
  readonly #compiler: Compiler;
  readonly #editors: Editors;
  readonly #tabs: ResultTabs;
  readonly #onChange: () => void;
  #target = '';
  /** The model came from a link, and “Run this code” has not been pressed. */
  #isHeld = false;
  #evaluation = new AbortController();

  constructor(embedded: Embedded, onChange: () => void) {
    this.#embedded = embedded;
    this.#onChange = onChange;
    this.#compiler = new Compiler(embedded);
    this.#tabs = new ResultTabs(onChange);
    const edited = (): void => {
      hideNotice();
      this.#refresh(TYPING_PAUSE);
      onChange();
    };
    const typescript = [javascript({ typescript: true }), completionsFrom(this.#compiler)];
    this.#editors = {
      model: new Editor(byId('model'), 'Model', [typescript, EDITABLE], edited),
      input: new Editor(byId('input'), 'Input', [json(), EDITABLE], edited),
    };
    const targets = byId('target') as HTMLSelectElement;
    targets.addEventListener('change', () => {
      this.#target = targets.value;
      edited();
    });
    byId('run').addEventListener('click', () => {
      this.#isHeld = false;
      this.#refresh(0);
      byId(`tab-${this.#tabs.selected}`).focus();
    });
  }

  get state(): State {
    const { model, input } = this.#editors;
    return {
      model: model.text,
      input: input.text,
      target: this.#target,
      view: this.#tabs.selected,
    };
  }

  /** Begins anew. What comes from a link is shown and held. */
  open(state: State, { isFromLink }: { isFromLink: boolean }): void {
    this.#tabs.select(state.view);
    this.#load(state, isFromLink, 'reset');
  }

  /** Puts in an example or generated classes, and offers the way back. */
  replace(work: Work, notice: string): void {
    const before = this.state;
    const wasHeld = this.#isHeld;
    // The editor's own undo must not bring back a link's code, which would then run.
    this.#load(work, false, wasHeld ? 'reset' : 'replace');
    this.#onChange();
    showNotice(notice, () => {
      this.#load(before, wasHeld, 'replace');
      this.#onChange();
    });
  }

  #load({ model, input, target }: Work, isHeld: boolean, how: 'reset' | 'replace'): void {
    this.#isHeld = isHeld;
    this.#target = target;
    this.#editors.model[how](model);
    this.#editors.input[how](input);
    hideNotice();
    showMistakes([], this.#editors, '');
    this.#tabs.show(isHeld ? NOT_RUN : emptyViews('Running…'));
    this.#showCall({ targets: [target], target, call: 'map', hasOptions: false });
    this.#refresh(0);
  }

  #showCall(call: Pick<Report, 'targets' | 'target' | 'call' | 'hasOptions'>): void {
    const options = call.targets.map(
      (name) => new Option(name || '…', name, false, name === call.target),
    );
    byId('target').replaceChildren(...options);
    byId('call-start').textContent = `${call.call}(input,`;
    byId('call-end').textContent = call.hasOptions ? ', options)' : ')';
  }

  #refresh(delay: number): void {
    this.#evaluation.abort();
    const { signal } = (this.#evaluation = new AbortController());
    byId('held').hidden = !this.#isHeld;
    byId('workbench').ariaBusy = 'true';
    setTimeout(() => signal.aborted || void this.#evaluate(signal), delay);
  }

  async #evaluate(signal: AbortSignal): Promise<void> {
    const mayRun = !this.#isHeld;
    const tools = { embedded: this.#embedded, compiler: this.#compiler, mayRun, signal };
    const whenNone = mayRun ? 'None. The input fits the model.' : 'None found without running.';
    for await (const { mistakes, views, report } of evaluate(this.state, tools)) {
      if (signal.aborted) return;
      showMistakes(mistakes, this.#editors, whenNone);
      this.#tabs.show(views);
      if (report?.target) this.#showCall(report);
    }
    byId('workbench').ariaBusy = 'false';
  }
}
