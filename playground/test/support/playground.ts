import { deflateSync } from 'node:zlib';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/launch-chromium.ts';
import { PAGE_URL } from '../../scripts/places.ts';

export const IMPORTS = "import { MapField, Model } from 'mapwright';\n";

export const packed = (text: string) => `#v1=${deflateSync(text).toString('base64url')}`;
export const linkTo = (state: object) =>
  packed(JSON.stringify({ input: '{}', target: '', view: 'instance', ...state }));

/** The page, as its user handles it. */
export class Playground {
  constructor(readonly page: Page) {}

  settled() {
    return this.page.locator('main[aria-busy=false]').waitFor();
  }

  editor(name: string) {
    return this.page.getByRole('textbox', { name, exact: true });
  }

  async text(name: string) {
    return (await this.editor(name).locator('.cm-line').allTextContents()).join('\n');
  }

  async paste(name: string, text: string) {
    await this.editor(name).press('ControlOrMeta+a');
    await this.editor(name).evaluate((editor, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, text);
  }

  async write(model: string, input = '{}') {
    await this.paste('Input', input);
    await this.paste('Model', model);
    await this.settled();
  }

  async press(name: string) {
    await this.page.getByRole('button', { name, exact: true }).click();
    await this.settled();
  }

  async choose(list: string, label: string) {
    await this.page.getByLabel(list).selectOption({ label });
    await this.settled();
  }

  async result(name: string) {
    await this.page.getByRole('tab', { name }).click();
    const panel = this.page.getByRole('tabpanel');
    return (await panel.locator('.note').textContent()) || this.text(name);
  }

  /** Each as its place, message and code. */
  async issues() {
    const rows = await this.page.locator('.issue').all();
    return Promise.all(
      rows.map(async (row) => (await row.locator('span').allTextContents()).join(' | ')),
    );
  }

  underlined(name: string) {
    return this.editor(name).locator('.cm-lintRange').allTextContents();
  }

  notice() {
    return this.page.locator('#notice').textContent();
  }
}

/** Starts Chromium for a test file. A test fails if its page throws. */
export function useChromium() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  return async (url = PAGE_URL, options: BrowserContextOptions = {}) => {
    // An editor has only its visible lines in the DOM.
    const page = await browser.newPage({ viewport: { width: 1600, height: 1600 }, ...options });
    page.setDefaultTimeout(60_000);
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    onTestFinished(async () => {
      await page.context().close();
      expect(errors).toEqual([]);
    });
    await page.goto(url);
    const playground = new Playground(page);
    await playground.settled();
    return playground;
  };
}
