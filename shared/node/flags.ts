import { parseArgs, type ParseArgsConfig } from 'node:util';
import { describe } from '../model/text.ts';

export function wholeNumber(flag: string, value: string, least: number, most: number): number {
  if (/^\d+$/.test(value) && +value >= least && +value <= most) return Number(value);
  throw new Error(`--${flag} must be a whole number from ${least} to ${most}, not "${value}".`);
}

/** `parseArgs`, with its errors cut to the one sentence that helps. */
export function readFlags<Options extends NonNullable<ParseArgsConfig['options']>>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options }>>['values'] {
  try {
    return parseArgs({ args, options }).values;
  } catch (cause) {
    throw new Error(`${describe(cause).split(/\.\s/)[0]}. See --help.`, { cause });
  }
}
