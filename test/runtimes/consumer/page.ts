import { configure } from 'mapwright';
import { observe } from './scenario.ts';

if (location.search === '?codegen=false') configure({ codegen: false });

void observe().then((detail) => dispatchEvent(new CustomEvent('observed', { detail })));
