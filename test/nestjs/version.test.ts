import * as nest from '@nestjs/common';
import { expect, test } from 'vitest';

test('the project runs the major version that it names', () => {
  expect('StandardSchemaValidationPipe' in nest ? '12' : '11').toBe(process.env.NEST);
});
