import { intersectionOf, mapperFor, omitOf, pickOf } from 'mapwright';
import type { Entries } from '../workloads.ts';
import { userModel } from './mapwright/models.ts';

export const entries: Entries = {
  derived() {
    const [User, keys] = [userModel(true), ['userId'] as never[]];
    return { run: mapperFor(intersectionOf(pickOf(User, keys), omitOf(User, keys))).map };
  },
};
