// The questions that the benchmark answers. README.md shows how to add one.

export * as changes from './changes/index.ts';
export * as code from './code/index.ts';
export * as consistency from './consistency/index.ts';
export * as memory from './memory/index.ts';
export * as renders from './renders/index.ts';
export * as rows from './rows/index.ts';
export * as stream from './stream/index.ts';
export * as time from './time/index.ts';
