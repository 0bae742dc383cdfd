// Finds the `tsconfig.json` or `jsconfig.json` that governs a file, as an editor does.

import { posix } from 'node:path';
import { ts } from 'ts-morph';
import type { Tree } from './Tree.ts';

/** A missing or circular `extends`. Other complaints, such as an option too new to know, hide no alias. */
const BROKEN_EXTENDS = [5083, 6053, 18000];

export class Configs {
  private readonly parsed = new Map<string, ts.ParsedCommandLine>();
  private readonly byFolder = new Map<string, ts.ParsedCommandLine[]>();

  constructor(private readonly tree: Tree) {
    // Read now, so that a broken config fails every rule, and not only those that follow an import.
    this.above(tree.root);
  }

  /** The options to try, in order: those of the config that includes the file, then of the folders above it. */
  optionsFor(full: string): ts.CompilerOptions[] {
    const above = this.above(posix.dirname(full));
    const all = new Set(above);
    for (const { projectReferences = [] } of all)
      for (const reference of projectReferences)
        all.add(this.parse(ts.resolveProjectReferencePath(reference)));
    const owner = [...all].find(({ fileNames }) => fileNames.includes(full));
    return [...new Set(owner ? [owner, ...above] : all)].map(({ options }) => options);
  }

  /** Those that have been read so far. */
  get known(): ts.CompilerOptions[] {
    return [...this.parsed.values()].map(({ options }) => options);
  }

  private above(folder: string): ts.ParsedCommandLine[] {
    if (!this.tree.isOnDisk || posix.basename(folder) === 'node_modules') return [];
    let configs = this.byFolder.get(folder);
    if (!configs) {
      const own = ['tsconfig.json', 'jsconfig.json']
        .map((name) => posix.join(folder, name))
        .find((file) => this.tree.isFile(file));
      const parent = posix.dirname(folder);
      const isLast = parent === folder || (own && !folder.startsWith(`${this.tree.root}/`));
      configs = [...(own ? [this.parse(own)] : []), ...(isLast ? [] : this.above(parent))];
      this.byFolder.set(folder, configs);
    }
    return configs;
  }

  private parse(file: string): ts.ParsedCommandLine {
    const known = this.parsed.get(file);
    if (known) return known;
    const { config, error } = ts.readConfigFile(file, (name) => ts.sys.readFile(name));
    const parsed = ts.parseJsonConfigFileContent(config, ts.sys, posix.dirname(file), undefined, file);
    // Codes below 2000 are faults of syntax, here in a file that this one extends.
    const fault = error ?? parsed.errors.find(({ code }) => code < 2000 || BROKEN_EXTENDS.includes(code));
    if (fault) {
      const cause = ts.flattenDiagnosticMessageText(fault.messageText, ' ');
      throw new Error(`${this.tree.path(fault.file?.fileName ?? file)} cannot be read. ${cause}`);
    }
    this.parsed.set(file, parsed);
    return parsed;
  }
}
