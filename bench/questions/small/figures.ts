import type { Results } from '../../results/Results.ts';

export const LATENCY_MS = 300;

export function linesOfSmallApp({ smallSizes }: Results, entry: string): number | undefined {
  return smallSizes.find((one) => one.entry === entry)?.lines;
}
