import { resolve } from 'node:path';
import { backUp } from '../server/database/backUp.ts';
import { readArguments } from '../shared/node/flags.ts';
import { typedIn } from '../shared/node/paths.ts';

const HELP = `Usage: triptych backup FILE --to COPY   (in a checkout: npm start -- backup FILE --to COPY)

Copies the chat server's database into one new file. The server can keep running.

  --to COPY   The file to write, which must not exist yet
  --help      Show this`;

export function backup(args: string[]): void {
  const { values: flags, positionals } = readArguments(args, {
    to: { type: 'string' },
    help: { type: 'boolean' },
  });
  if (flags.help) return console.log(HELP);
  const [file, ...others] = positionals;
  if (!file || others.length > 0 || !flags.to)
    throw new Error('Name one database and its copy: triptych backup FILE --to COPY.');
  backUp(resolve(typedIn(), file), resolve(typedIn(), flags.to));
  console.log(`Backed up ${file} to ${flags.to}`);
}
