// Two Babel plugins, which write the sandbox's checks into a module. `sandbox/runProgram.ts` supplies what they call.

import type { NodePath, PluginObj, types } from '@babel/core';
import type * as babel from '@babel/core';

/** Counts the passes through loops and functions, and keeps `__line` at the statement that is running. */
export function instrument({ types: t, template }: typeof babel): PluginObj {
  const check = (line: number): types.Statement =>
    template.statement.ast(`if (--__left < 0) __left = __guard(${line});`);
  // Without a position, what is added takes up no line of its own.
  const unplaced = <T extends types.Node>(node: T): T => t.removePropertiesDeep(node) as T;

  function mark({ node }: NodePath<types.Program | types.BlockStatement>): void {
    node.body = marked(node.body);
  }
  function marked(statements: types.Statement[]): types.Statement[] {
    return statements.flatMap((one) =>
      one.loc && !t.isImportDeclaration(one) && !t.isEmptyStatement(one)
        ? [unplaced(template.statement.ast(`__line = ${one.loc.start.line};`)), one]
        : [one],
    );
  }

  return {
    visitor: {},
    // After the other plugins have had the code, so that they see it as it was written.
    post({ path: program }) {
      mark(program);
      program.traverse({
        BlockStatement: mark,
        SwitchCase: ({ node }) => void (node.consequent = marked(node.consequent)),
        MetaProperty(path) {
          if (path.node.meta.name === 'import') path.replaceWith(t.identifier('__meta'));
        },
        Import: (path) => void path.replaceWith(t.identifier('require')),
        Loop: {
          exit({ node }) {
            if (node.loc) node.body = t.blockStatement([unplaced(check(node.loc.start.line)), node.body]);
          },
        },
        Function: {
          exit({ node }) {
            const line = node.body.loc?.start.line;
            if (line === undefined) return;
            const body = t.isBlockStatement(node.body)
              ? node.body
              : t.blockStatement([t.returnStatement(node.body)]);
            const [start, blame] = template.statements
              .ast(`let __line = ${line}; throw __blame(__error, __line);`)
              .map(unplaced);
            if (!start || !blame) return;
            const handler = t.catchClause(t.identifier('__error'), t.blockStatement([blame]));
            node.body = t.blockStatement([start, unplaced(check(line)), t.tryStatement(body, handler)]);
          },
        },
      });
    },
  };
}

/** Makes each `require` wait, so that a module can `await` at its top level, and tells it what is imported, and where. */
export function awaitImports({ types: t }: typeof babel): PluginObj {
  const imports = new Map<string, { line: number; names: string[] }[]>();
  return {
    pre: () => imports.clear(),
    visitor: {
      ImportDeclaration({ node }) {
        const names = node.specifiers.flatMap((one) => {
          if (t.isImportDefaultSpecifier(one)) return 'default';
          return t.isImportSpecifier(one) && t.isIdentifier(one.imported) ? one.imported.name : [];
        });
        const earlier = imports.get(node.source.value) ?? [];
        imports.set(node.source.value, [...earlier, { line: node.loc?.start.line ?? 0, names }]);
      },
    },
    post({ path: program }) {
      program.traverse({
        Function: (path) => path.skip(),
        CallExpression(path) {
          const [source] = path.node.arguments;
          if (path.node.loc || !t.isIdentifier(path.node.callee, { name: 'require' })) return;
          if (!t.isStringLiteral(source) || path.node.arguments.length > 1) return;
          path.node.arguments.push(t.valueToNode(imports.get(source.value) ?? []));
          path.replaceWith(t.awaitExpression(path.node));
        },
      });
    },
  };
}
