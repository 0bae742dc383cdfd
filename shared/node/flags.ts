import { parseArgs, type ParseArgsConfig } from 'node:util';
import { describe } from '../model/text.ts';

export function wholeNumber(flag: string, value: string, least: number, most: number): number {
  if (/^\d+$/.test(value) && +value >= least && +value <= most) return Number(value);
  throw new Error(`--${flag} must be a whole number from ${least} to ${most}, not "${value}".`);
}

type Flags = NonNullable<ParseArgsConfig['options']>;

export function readFlags<Options extends Flags>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options }>>['values'] {
  return briefly(() => parseArgs({ args, options }).values);
}

/** Flags, and words that are not flags. */
export function readArguments<Options extends Flags>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  return briefly(() => parseArgs({ args, options, allowPositionals: true }));
}

/** Cuts an error of `parseArgs` to the one sentence that helps. */
function briefly<T>(parse: () => T): T {
  try {
    return parse();
  } catch (cause) {
    throw new Error(`${describe(cause).split(/\.\s/)[0]}. See --help.`, { cause });
  }
}
