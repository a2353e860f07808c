import type { ExecutionContext } from '@nestjs/common';

/** A header stands in for authentication. A real application reads the user that its guard has set. */
export function groupsOfCaller(context: ExecutionContext): { groups: string[] } {
  const { headers } = context.switchToHttp().getRequest<{ headers: Record<string, unknown> }>();
  return { groups: headers['x-role'] === 'staff' ? ['staff'] : [] };
}
