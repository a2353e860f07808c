// Builds dist/ for `npm pack` and for installs from git. A fresh clone gets its tools first.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// Everything goes to stderr, because `npm pack` prints its result to stdout.
const run = (script) => execSync(`npm run -s ${script}`, { stdio: ['ignore', 2, 2] });

if (!existsSync(new URL('../node_modules/tsdown', import.meta.url))) run('setup');
run('build');
