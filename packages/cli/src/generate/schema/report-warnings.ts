import { countOf } from '../../output/messages.ts';
import type { SchemaWarning } from './schema-document.ts';

const SHOWN_PLACES = 5;

/** One text for each cause, with its places. */
export function describeWarnings(warnings: readonly SchemaWarning[], showsAll: boolean): string[] {
  const causes = new Map<string, string[]>();
  for (const { place, message } of warnings) {
    if (!causes.has(message)) causes.set(message, []);
    causes.get(message)!.push(place);
  }
  return [...causes].map(([message, places]) => {
    if (places.length === 1) return `${places[0]}: ${message}.`;
    const shown = showsAll ? places : places.slice(0, SHOWN_PLACES);
    const rest = places.length - shown.length;
    const more = rest > 0 ? [`and ${countOf(rest, 'more place')}; --all-warnings lists them`] : [];
    return [`${message}:`, ...shown, ...more].join('\n  ');
  });
}
