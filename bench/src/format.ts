import type { Result } from './run-workload.ts';

export const LABELS: Record<string, string> = {
  mapperFor: 'Mapwright',
  map: 'Mapwright, unbound call',
  mapAsync: 'Mapwright, mapAsync',
  standard: 'Mapwright, standard decorators',
  'drop-in': 'Mapwright, drop-in',
  'auto-mapping-entry': 'Mapwright, mapwright/auto-mapping',
  'mapper-factory-entry': 'Mapwright, mapwright/mapper-factory',
  pipe: 'Mapwright, ValidationPipe',
  'interpreted-pipe': 'Mapwright, interpreter',
  'crowded-pipe': 'Mapwright, among 10,000 classes',
  derived: 'Mapwright, derived class',
  spec: 'Mapwright, loaded spec',
  template: 'Mapwright, JUST template',
  interpreter: 'Mapwright, interpreter',
};

export const labelOf = (contender: string): string => LABELS[contender] ?? contender;

export function formatRatio(ratio: number): string {
  return `${ratio.toFixed(ratio < 0.2 ? 3 : ratio < 3 ? 2 : ratio < 30 ? 1 : 0)}x`;
}

export function formatTime(nanoseconds: number): string {
  if (nanoseconds >= 1e6) return `${(nanoseconds / 1e6).toFixed(1)} ms`;
  return nanoseconds >= 1e4
    ? `${(nanoseconds / 1e3).toFixed(0)} µs`
    : `${nanoseconds.toFixed(0)} ns`;
}

export function verdict(target: string, isMet: boolean): string {
  return isMet ? target : `${target}: **missed**`;
}

export function formatTarget({ ratio, target }: Result): string {
  return target === null ? '' : verdict(`${target}x`, ratio <= target);
}
