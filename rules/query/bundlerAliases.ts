import { Node, SyntaxKind, type SourceFile } from 'ts-morph';

const CONFIG = /^(vite|vitest|webpack|rspack|rsbuild|rollup|next|astro|babel|craco)\.config\./;

/**
 * The names of the aliases that a bundler's config declares. Only running it would tell where they lead,
 * but the names are enough to keep `@data/db` from being taken for a package.
 */
export function bundlerAliases(files: readonly SourceFile[]): string[] {
  return files
    .filter((file) => CONFIG.test(file.getBaseName()))
    .flatMap((file) => [
      ...file.getDescendantsOfKind(SyntaxKind.PropertyAssignment),
      ...file.getDescendantsOfKind(SyntaxKind.VariableDeclaration),
    ])
    .filter((declaration) => declaration.getName() === 'alias')
    .flatMap((alias): Node[] => {
      const entries = alias.getDescendantsOfKind(SyntaxKind.PropertyAssignment);
      return Node.isArrayLiteralExpression(alias.getInitializer())
        ? entries.filter((entry) => entry.getName() === 'find').map((find) => find.getInitializerOrThrow())
        : entries.map((entry) => entry.getNameNode());
    })
    .map((name) => name.getText().replaceAll(/^['"`]|\$?['"`]$/g, ''));
}
