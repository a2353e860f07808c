import { byId, element } from './elements.ts';

export function hideNotice(): void {
  byId('notice').replaceChildren();
}

export function showNotice(text: string, undo?: () => void): void {
  const button = (label: string, act: () => void): HTMLElement => {
    const made = element('button', '', label);
    made.addEventListener('click', act);
    return made;
  };
  const buttons = [...(undo ? [button('Undo', undo)] : []), button('Dismiss', hideNotice)];
  byId('notice').classList.remove('failure');
  byId('notice').replaceChildren(element('p', '', text), ...buttons);
}

export function showFailure(error: unknown): void {
  showNotice((error as Error).message);
  byId('notice').classList.add('failure');
}
