// The package's `rules` entry.

export { Codebase, pathOf, type Import, type Layout } from './Codebase.ts';
export { conformTo } from './conformance.ts';
export * from './predicates.ts';
export type { ImportItem, Query, Scope } from './Scope.ts';
export { query } from './Scope.ts';
export * from './Selection.ts';
