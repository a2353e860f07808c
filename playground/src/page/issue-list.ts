import type { Editor } from '../editors/editor.ts';
import type { Mistake } from '../mistakes/mistake.ts';
import { byId, element } from './elements.ts';

export type Editors = Readonly<Record<Mistake['editor'], Editor>>;

const MAX_SHOWN = 200;

function rowOf(mistake: Mistake, editors: Editors): HTMLElement {
  const { span, code, message, isWarning } = mistake;
  const editor = editors[mistake.editor];
  const row = element(
    span ? 'button' : 'div',
    isWarning ? 'issue warning' : 'issue',
    element('span', 'place', span ? `${mistake.editor}:${editor.lineOf(span)}` : mistake.editor),
    element('span', 'message', message),
    element('span', 'code', code),
  );
  if (span) row.addEventListener('click', () => editor.goTo(span));
  return element('li', '', row);
}

/** Lists and underlines the mistakes. `whenNone` says what an empty list means. */
export function showMistakes(all: readonly Mistake[], editors: Editors, whenNone: string): void {
  const shown = all.slice(0, MAX_SHOWN);
  const cut = all.length > MAX_SHOWN ? `, the first ${MAX_SHOWN} shown` : '';
  byId('issue-count').textContent = all.length > 0 ? `${all.length} found${cut}` : '';
  byId('issues').replaceChildren(...shown.map((mistake) => rowOf(mistake, editors)));
  byId('no-issues').textContent = all.length > 0 ? '' : whenNone;
  for (const [name, editor] of Object.entries(editors))
    editor.underline(shown.filter((mistake) => mistake.editor === name));
}
