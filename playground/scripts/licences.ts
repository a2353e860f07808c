import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PLAYGROUND } from './places.ts';

/** The licences of Mapwright and of each package that the bundled files come from. */
export function licencesOf(bundledFiles: Iterable<string>): string {
  const folders = new Map([['mapwright', '..']]);
  for (const file of bundledFiles) {
    const [folder, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file) ?? [];
    if (folder) folders.set(name!, folder);
  }
  const texts = [...folders].flatMap(([name, folder]) =>
    readdirSync(join(PLAYGROUND, folder))
      .filter((file) => /^(licen[cs]e|ThirdPartyNotice)/i.test(file))
      .map((file) => `==== ${name}\n\n${readFileSync(join(PLAYGROUND, folder, file), 'utf8')}`),
  );
  return texts.join('\n\n');
}
