/** How this file was compiled, since a compiler may ignore a setting without a word. */
export function decoratorMode(): string {
  const { getMetadata } = Reflect as { getMetadata?: (...parameters: unknown[]) => unknown };
  let isStandard = false;
  function probe(_target: unknown, keyOrContext: unknown): void {
    isStandard = typeof keyOrContext === 'object';
  }
  class Probed {
    @probe text!: string;
  }
  if (isStandard) return 'standard';
  return getMetadata?.('design:type', Probed.prototype, 'text') ? 'metadata' : 'experimental';
}
