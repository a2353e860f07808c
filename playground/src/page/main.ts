import type { Embedded } from '../embedded.ts';
import { readAddress, saveInAddress, saveSoon } from './address.ts';
import { byId } from './elements.ts';
import { showFailure, showNotice } from './notice.ts';
import { setUpPasteDialog } from './paste-dialog.ts';
import { Workbench } from './workbench.ts';

const embedded = JSON.parse(byId('embedded').textContent) as Embedded;
const workbench: Workbench = new Workbench(embedded, () => saveSoon(workbench.state));

function openFirstExample(): void {
  workbench.open({ ...embedded.examples[0]!, target: '', view: '' }, { isFromLink: false });
}

async function openLink(): Promise<void> {
  try {
    const state = await readAddress();
    if (state) workbench.open(state, { isFromLink: true });
  } catch (error) {
    if (!workbench.state.model) openFirstExample();
    showFailure(error);
  }
}

async function copyLink(): Promise<void> {
  await saveInAddress(workbench.state);
  try {
    await navigator.clipboard.writeText(location.href);
    showNotice('The link is copied. It holds the model and the input.');
  } catch {
    showNotice('The browser allows no copying here. Copy the link from the address bar.');
  }
}

const examples = byId('examples') as HTMLSelectElement;
examples.append(...embedded.examples.map(({ title }) => new Option(title)));
examples.addEventListener('change', () => {
  const example = embedded.examples.find(({ title }) => title === examples.value)!;
  workbench.replace({ ...example, target: '' }, `Loaded the example “${example.title}”.`);
});
// Back to its heading, so that the same example can be chosen again.
examples.addEventListener('blur', () => (examples.selectedIndex = 0));

setUpPasteDialog(
  () => workbench.state.input,
  (work) => workbench.replace(work, 'The model and the input were replaced.'),
);
byId('copy-link').addEventListener('click', () => void copyLink().catch(showFailure));
addEventListener('hashchange', () => void openLink());

if (location.hash) void openLink();
else openFirstExample();
