/** For figures that people read. */
export function rounded(figure: number): number {
  return Math.round(figure * 1000) / 1000 || 0;
}
