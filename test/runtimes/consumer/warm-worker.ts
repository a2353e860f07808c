// Maps while it starts, as a worker does that reads its settings through a model.
import { defineMapping, map } from 'mapwright';

map({ retries: '3' }, defineMapping({ fields: { retries: { type: Number } } }));

export { default } from './worker.ts';
