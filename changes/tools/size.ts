import type { Node, SourceFile } from 'ts-morph';

/** The lines that hold code, trimmed: no blank lines, and no lines that are only a comment. */
export function codeLines(node: Node): string[] {
  const lines = node
    .getText()
    .split('\n')
    .map((line) => line.trim());
  return lines.filter(isCode);
}

export function isCode(line: string): boolean {
  return !/^\s*($|\/\/|\{?\/\*|\*)/.test(line);
}

export function sizeOf(files: readonly SourceFile[]): { files: number; lines: number; bytes: number } {
  const lines = files.flatMap(codeLines);
  return { files: files.length, lines: lines.length, bytes: Buffer.byteLength(lines.join('')) };
}
