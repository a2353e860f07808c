import open from 'open';
import { PAGE, PAGE_URL } from './places.ts';

console.log(`The playground is ${PAGE_URL}`);
if (process.stdout.isTTY)
  await open(PAGE).catch(() => console.log('No browser could be started. Open it yourself.'));
