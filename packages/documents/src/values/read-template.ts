import { isJsonScalar, parseJsonText } from '@mapwright/specs/internal';
import type { Place } from '../errors/place.ts';
import { TemplateError } from '../errors/template-error.ts';
import type { Budget } from '../limits/budget.ts';
import { isContainer } from '../paths/read-own.ts';
import { kindOfLeaf } from '../paths/shown.ts';
import { copyValue } from './copy.ts';

/** A template of our own, from JSON text or parsed data. */
export function readTemplate(given: unknown, budget: Budget, place: Place): unknown {
  if (ArrayBuffer.isView(given)) place.fail('must be text or parsed JSON, got bytes; decode them');
  if (!isContainer(given) && !isJsonScalar(given))
    place.fail(`must be JSON text or parsed JSON, got ${kindOfLeaf(given)}`);
  if (typeof given !== 'string') return copyValue(given, budget, place);
  const { value, faults } = parseJsonText(given);
  const [fault] = faults;
  if (!fault) return copyValue(value, budget, place);
  const reason = fault.column ? `${fault.reason} (column ${fault.column})` : fault.reason;
  throw new TemplateError(reason, { file: place.file, line: fault.line });
}
