/**
 * Without `experimentalDecorators`, Next.js compiles decorators by the proposal of 2018, which
 * passes one description and no context.
 */
export function refuseDraftDecorators(target: unknown, context: unknown): void {
  if (context === undefined && typeof target === 'object' && target && 'kind' in target) {
    throw new TypeError(
      'Decorators were compiled by an old proposal. Set "experimentalDecorators": true in tsconfig.json, or version "2023-11" in Babel.',
    );
  }
}
