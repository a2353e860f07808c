import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { generateClasses } from '../../../packages/cli/src/generate/generate-classes.ts';
import { EDITABLE, Editor, READ_ONLY } from '../editors/editor.ts';
import { readJson } from '../mistakes/in-input.ts';
import { byId } from './elements.ts';
import type { Work } from './workbench.ts';

/** Shows the classes for some JSON, and changes nothing until they are accepted. */
export function setUpPasteDialog(currentInput: () => string, accept: (work: Work) => void): void {
  const dialog = byId('paste') as HTMLDialogElement;
  const name = byId('paste-name') as HTMLInputElement;
  const use = byId('paste-use') as HTMLButtonElement;
  const sample = new Editor(byId('paste-json'), 'JSON sample', [json(), EDITABLE], update);
  const preview = new Editor(byId('paste-preview'), 'Classes', [
    javascript({ typescript: true }),
    READ_ONLY,
  ]);

  function classes(): string {
    const read = readJson(sample.text);
    sample.underline('fault' in read ? [read.fault] : []);
    if ('fault' in read) {
      const { span, message } = read.fault;
      throw new SyntaxError(span ? `Line ${sample.lineOf(span)}: ${message}` : message);
    }
    return generateClasses([JSON.parse(sample.text)].flat(), { name: name.value });
  }

  function update(): void {
    let source = '';
    let fault = '';
    try {
      source = classes();
    } catch (error) {
      fault = (error as Error).message;
    }
    preview.replace(source);
    byId('paste-fault').textContent = fault;
    use.disabled = !source;
  }

  name.addEventListener('input', update);
  byId('paste-open').addEventListener('click', () => {
    sample.replace(currentInput());
    update();
    dialog.showModal();
    // Selected, so that pasting replaces it.
    sample.goTo({ from: 0, to: Infinity });
  });
  byId('paste-cancel').addEventListener('click', () => dialog.close());
  use.addEventListener('click', () => {
    dialog.close();
    accept({ model: preview.text, input: sample.text, target: name.value });
  });
}
