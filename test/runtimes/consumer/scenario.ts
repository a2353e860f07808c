import { observeClassTransformer } from './class-transformer.ts';
import { observeClassValidator } from './class-validator.ts';
import { observe as observeNative } from './native.ts';

export async function observe(): Promise<object> {
  return {
    ...(await observeNative()),
    classTransformer: observeClassTransformer(),
    classValidator: await observeClassValidator(),
  };
}
