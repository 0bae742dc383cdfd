import { describe } from '../shared/model/text.ts';

const args = process.argv.slice(2);
try {
  if (args[0] === 'bench') await (await import('../bench/main.ts')).bench(args.slice(1));
  else await (await import('./start.ts')).start(args);
} catch (error) {
  console.error(`triptych: ${describe(error).replace(/\s*\n\s*/g, ' ')}`);
  process.exitCode = 1;
}
