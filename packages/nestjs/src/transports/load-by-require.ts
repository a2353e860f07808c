/** `load-by-import.ts` for CommonJS, where Jest has no `import()`. */
export function load(kind: 'rpc' | 'ws'): unknown {
  try {
    return kind === 'rpc' ? require('@nestjs/microservices') : require('@nestjs/websockets');
  } catch (error) {
    return error;
  }
}
