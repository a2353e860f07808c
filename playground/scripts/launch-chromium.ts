import { type Browser, chromium } from 'playwright-core';
import { findOrInstallChromium } from '../../test/runtimes/support/find-chromium.ts';

/** A browser that can reach nothing but this machine. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findOrInstallChromium(),
    args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
}
