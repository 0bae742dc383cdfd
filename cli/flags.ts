export function wholeNumber(flag: string, value: string, least: number, most: number): number {
  if (/^\d+$/.test(value) && +value >= least && +value <= most) return Number(value);
  throw new Error(`--${flag} must be a whole number from ${least} to ${most}, not "${value}".`);
}
