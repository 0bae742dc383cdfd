// Every way in which the text of a file asks for another module.

import { Node, SyntaxKind, ts, type SourceFile } from 'ts-morph';

export interface WrittenImport {
  readonly node: Node;
  /** What is between the quotes, or else the code that computes it. */
  readonly specifier: string;
  readonly typeOnly: boolean;
  /** The exports that it names. `*` stands for all of them. */
  readonly names: readonly string[];
  readonly isComputed: boolean;
}

const LOADER = /^(import|require|module\.require|require\.context|import\.meta\.glob)$/;
const MAY_NEST_IMPORTS = /\b(import|require|require\.context|meta\.glob)\s*[(</]|@import|declare module/;

/** Most files import only at the top, and looking at every node of every file would be slow. */
export function writtenImports(file: SourceFile): WrittenImport[] {
  const nodes = MAY_NEST_IMPORTS.test(file.getFullText()) ? file.getDescendants() : file.getStatements();
  return [...new Set<Node>(nodes)].flatMap((node) => {
    const asked = askedForBy(node);
    if (!asked) return [];
    const isText = Node.isStringLiteral(asked) || Node.isNoSubstitutionTemplateLiteral(asked);
    const isPattern = Node.isCallExpression(node) && /glob|context/.test(node.getExpression().getText());
    const specifier = isText ? asked.getLiteralText() : asked.getText();
    return [{ node, specifier, isComputed: !isText || isPattern, ...bindingsOf(node) }];
  });
}

/** A package can offer one file to `require` and another to `import`. */
export function modeOf({ node }: WrittenImport): ts.ResolutionMode {
  const isRequire = Node.isCallExpression(node) && node.getExpression().getText().endsWith('require');
  return isRequire || Node.isExternalModuleReference(node) ? ts.ModuleKind.CommonJS : undefined;
}

function askedForBy(node: Node): Node | undefined {
  if (Node.isImportDeclaration(node) || Node.isExportDeclaration(node)) return node.getModuleSpecifier();
  if (Node.isExternalModuleReference(node)) return node.getExpression();
  if (Node.isCallExpression(node))
    return LOADER.test(node.getExpression().getText()) ? node.getArguments()[0] : undefined;
  if (Node.isLiteralTypeNode(node) && node.getParentIfKind(SyntaxKind.ImportType)?.getArgument() === node)
    return node.getLiteral();
  return node.getKind() === SyntaxKind.JSDocImportTag
    ? node.getFirstChildByKind(SyntaxKind.StringLiteral)
    : undefined;
}

function bindingsOf(node: Node): Pick<WrittenImport, 'typeOnly' | 'names'> {
  if (!Node.isImportDeclaration(node) && !Node.isExportDeclaration(node)) {
    const required = node.getParentIfKind(SyntaxKind.ImportEqualsDeclaration);
    return { typeOnly: required?.isTypeOnly() ?? !Node.isCallExpression(node), names: ['*'] };
  }
  const named = Node.isImportDeclaration(node) ? node.getNamedImports() : node.getNamedExports();
  if (named.length === 0) return { typeOnly: node.isTypeOnly(), names: ['*'] };
  const hasDefault = Node.isImportDeclaration(node) && node.getDefaultImport() !== undefined;
  return {
    typeOnly: node.isTypeOnly() || (!hasDefault && named.every((one) => one.isTypeOnly())),
    names: [...(hasDefault ? ['default'] : []), ...named.map((one) => one.getName())],
  };
}
