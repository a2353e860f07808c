#!/usr/bin/env node
// Installers link a command before anything is built, so this file is not in dist.
await import('../dist/cli.js');
