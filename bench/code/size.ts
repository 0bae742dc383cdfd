import { Node, SyntaxKind, type SourceFile } from 'ts-morph';
import type { CodeSize } from '../results.ts';

const BRANCHES = new Set([
  SyntaxKind.IfStatement,
  SyntaxKind.ConditionalExpression,
  SyntaxKind.CaseClause,
  SyntaxKind.CatchClause,
  SyntaxKind.ForOfStatement,
  SyntaxKind.ForStatement,
  SyntaxKind.WhileStatement,
  SyntaxKind.AmpersandAmpersandToken,
  SyntaxKind.BarBarToken,
  SyntaxKind.QuestionQuestionToken,
]);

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

export function branchesOf(node: Node): number {
  return node.getDescendants().filter((child) => BRANCHES.has(child.getKind())).length;
}

/** Named functions and classes that start with a capital, as components do. */
export function componentsOf(file: SourceFile): { name: string; node: Node }[] {
  return file.getDescendants().flatMap((node) => {
    const named =
      Node.isFunctionDeclaration(node) || Node.isFunctionExpression(node) || Node.isClassDeclaration(node);
    const name = named ? node.getName() : undefined;
    return name && /^[A-Z]/.test(name) && file.getExtension() === '.tsx' ? [{ name, node }] : [];
  });
}
