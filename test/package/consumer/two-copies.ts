import { createRequire } from 'node:module';
import * as esm from 'mapwright';

const require = createRequire(import.meta.url);
const cjs: typeof esm = require('mapwright');
const { Order } = require('./order.cjs');

function failure(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

const error = failure(() => esm.map({ lines: [{ count: 0 }] }, Order)) as esm.MappingError;
console.log(
  JSON.stringify([
    esm.map === cjs.map,
    error instanceof cjs.MappingError,
    error instanceof esm.MappingError,
    error.issues[0]!.path,
  ]),
);
