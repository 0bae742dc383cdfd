import { Node, type SourceFile } from 'ts-morph';
import type { CodeSize } from '../results.ts';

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

export function sizeOf(files: readonly SourceFile[]): CodeSize {
  const lines = files.flatMap(codeLines);
  return { files: files.length, lines: lines.length, bytes: Buffer.byteLength(lines.join('')) };
}

/** Named functions and classes that start with a capital, as components do. */
export function componentsOf(file: SourceFile): string[] {
  return file.getDescendants().flatMap((node) => {
    const named =
      Node.isFunctionDeclaration(node) || Node.isFunctionExpression(node) || Node.isClassDeclaration(node);
    const name = named ? node.getName() : undefined;
    return name && /^[A-Z]/.test(name) && file.getExtension() === '.tsx' ? [name] : [];
  });
}
