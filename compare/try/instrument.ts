// Writes the sandbox's checks into a module, without adding a line. `sandbox/runProgram.ts` supplies the functions.

import { parse, type AnyNode } from 'acorn';

const LOOP = /^(While|DoWhile|For|ForIn|ForOf)Statement$/;
const FUNCTION = /Function/;
const STATEMENTS = /^(Program|BlockStatement)$/;

/** Also throws on the syntax errors that the compiler lets through, such as a name that is declared twice. */
export function instrument(code: string): string {
  const insertions: [at: number, text: string][] = [];

  function visit(node: AnyNode, isInFunction: boolean, parent?: AnyNode): void {
    const isMeta = node.type === 'MetaProperty' && node.meta.name === 'import';
    if (isMeta || (node.type === 'AwaitExpression' && !isInFunction))
      throw new SyntaxError(`Try has no import.meta, and no await outside a function (${lineOf(node)}:0)`);

    const [before, after] = parent ? wrapperOf(node, parent) : ['', ''];
    if (before) insertions.push([node.start, before]);
    for (const child of Object.values(node).flat())
      if (typeof child?.type === 'string') visit(child, isInFunction || FUNCTION.test(node.type), node);
    if (after) insertions.push([node.end, after]);
  }
  visit(
    parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true, preserveParens: true }),
    false,
  );

  // The sort is stable, so what is inserted at one place stays properly nested.
  insertions.sort(([a], [b]) => a - b);
  const pieces = insertions.map(
    ([at, text], index) => code.slice(insertions[index - 1]?.[0] ?? 0, at) + text,
  );
  return pieces.join('') + code.slice(insertions.at(-1)?.[0] ?? 0);
}

function wrapperOf(node: AnyNode, parent: AnyNode): [before: string, after: string] {
  const isBody = 'body' in parent && parent.body === node;
  if (isBody && LOOP.test(parent.type)) return [`{__guard(${lineOf(parent)});`, '}'];
  if (isBody && FUNCTION.test(parent.type))
    return [
      `{let __line=${lineOf(node)};__guard(__line);try{${node.type === 'BlockStatement' ? '' : 'return '}`,
      '}catch(__error){throw __blame(__error,__line)}}',
    ];

  const mark = `__line=${lineOf(node)};`;
  if (node.type === 'ImportDeclaration') {
    const names = node.specifiers.flatMap((one) => {
      if (one.type === 'ImportDefaultSpecifier') return 'default';
      return one.type === 'ImportSpecifier' && one.imported.type === 'Identifier' ? one.imported.name : [];
    });
    return [mark, `;__expect(${node.source.raw},${JSON.stringify(names)});`];
  }
  const isStatement = STATEMENTS.test(parent.type) || (parent.type === 'SwitchCase' && parent.test !== node);
  return [isStatement ? mark : '', ''];
}

function lineOf(node: AnyNode): number {
  return node.loc?.start.line ?? 1;
}
