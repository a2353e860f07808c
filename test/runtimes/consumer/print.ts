import { observe } from './scenario.ts';

void observe().then((observed) => console.log(JSON.stringify(observed)));
