import { createRequire } from 'node:module';
import { inject, onTestFinished } from 'vitest';
import { FLAGS } from './chromium.ts';
import { tool } from './tools.ts';

/** A page in a Chromium that closes with the test, and the lines that the page logs or throws. */
export async function newPage() {
  const { chromium } = createRequire(import.meta.url)(tool('playwright-core'));
  const browser = await chromium.launch({ executablePath: inject('chromium'), args: FLAGS });
  onTestFinished(() => browser.close());
  // West of Greenwich, where a date at midnight UTC is still the day before.
  const page = await browser.newPage({ timezoneId: 'America/Lima' });
  const logged: string[] = [];
  const thrown: string[] = [];
  page.on('console', (message: { text(): string }) => logged.push(message.text()));
  page.on('pageerror', (error: Error) => thrown.push(`${error.name}: ${error.message}`));
  return { page, logged, thrown };
}
