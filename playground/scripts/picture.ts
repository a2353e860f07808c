// Takes docs/playground.png.
import { join } from 'node:path';
import { launchChromium } from './launch-chromium.ts';
import { PAGE_URL, PLAYGROUND } from './places.ts';

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 680 } });
  await page.goto(PAGE_URL);
  await page.locator('main[aria-busy=false]').waitFor();
  await page.screenshot({ path: join(PLAYGROUND, '../docs/playground.png') });
} finally {
  await browser.close();
}
