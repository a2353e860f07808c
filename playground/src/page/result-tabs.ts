import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { Editor, READ_ONLY } from '../editors/editor.ts';
import { instanceLanguage } from '../editors/highlighting.ts';
import type { Views } from '../sandbox/contract.ts';
import { byId, element } from './elements.ts';

const TABS = [
  { name: 'instance', title: 'Instance', language: instanceLanguage },
  { name: 'written', title: 'toMap', language: json() },
  { name: 'schema', title: 'JSON Schema', language: json() },
  { name: 'code', title: 'Generated code', language: javascript() },
] as const;

function addTab({ name, title, language }: (typeof TABS)[number]) {
  const tab = Object.assign(element('button', '', title), { id: `tab-${name}`, role: 'tab' });
  const note = element('p', 'note');
  const holder = element('div', 'editor');
  const panel = Object.assign(element('div', 'body', note, holder), { id: name, role: 'tabpanel' });
  tab.setAttribute('aria-controls', panel.id);
  panel.setAttribute('aria-labelledby', tab.id);
  byId('tabs').append(tab);
  byId('results').append(panel);
  const editor = new Editor(holder, title, [language, READ_ONLY]);
  return { name, tab, panel, note, holder, editor };
}

export class ResultTabs {
  readonly #tabs = TABS.map(addTab);
  selected: string = TABS[0].name;

  constructor(onSelect: () => void) {
    const { length } = this.#tabs;
    const choose = (index: number): void => {
      const { name, tab } = this.#tabs.at(index % length)!;
      this.select(name);
      tab.focus();
      onSelect();
    };
    for (const [index, { tab }] of this.#tabs.entries()) {
      const moves: Partial<Record<string, number>> = {
        ArrowLeft: index - 1,
        ArrowRight: index + 1,
        Home: 0,
        End: -1,
      };
      tab.addEventListener('click', () => choose(index));
      tab.addEventListener('keydown', (event) => {
        const next = moves[event.key];
        if (next === undefined) return;
        event.preventDefault();
        choose(next);
      });
    }
    this.select(this.selected);
  }

  select(wanted: string): void {
    if (TABS.some(({ name }) => name === wanted)) this.selected = wanted;
    for (const { name, tab, panel } of this.#tabs) {
      const isSelected = name === this.selected;
      tab.ariaSelected = String(isSelected);
      tab.tabIndex = isSelected ? 0 : -1;
      panel.hidden = !isSelected;
    }
  }

  show(views: Views): void {
    for (const { name, note, holder, editor } of this.#tabs) {
      const view = views[name];
      note.textContent = view.note ?? '';
      holder.hidden = view.text === undefined;
      editor.replace(view.text ?? '');
    }
  }
}
