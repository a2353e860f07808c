export function counted(limit: number): string {
  return limit.toLocaleString('en-US');
}
