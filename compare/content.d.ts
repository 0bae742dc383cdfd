// The modules that build/contentPlugin.ts makes.

declare module 'content:lessons' {
  const lessons: readonly import('./content/Lesson.ts').Lesson<import('./content/Lesson.ts').Excerpt>[];
  export default lessons;
}

declare module 'content:course' {
  const lessons: readonly import('./content/Lesson.ts').CourseLesson<import('./content/Lesson.ts').Excerpt>[];
  export default lessons;
}

declare module 'content:small' {
  const parts: Readonly<Record<string, Record<'code' | 'tests', readonly (readonly string[])[]>>>;
  export default parts;
}

declare module 'content:sources' {
  const sources: Readonly<Record<string, readonly string[]>>;
  export default sources;
}

declare module 'content:symbols' {
  const symbols: import('./content/Symbols.ts').Symbols;
  export default symbols;
}

declare module 'content:editable' {
  const editable: Readonly<Record<string, import('./try/edits.ts').Edits>>;
  export default editable;
}

declare module 'content:releases' {
  const releases: readonly import('./try/releases.ts').Release[];
  export default releases;
}

declare module 'content:sandbox' {
  const sandbox: { readonly script: string; readonly styles: string };
  export default sandbox;
}

/** Made by build/sandbox.ts, within that bundle only. */
declare module 'sandbox:provided' {
  const provided: import('./sandbox/runProgram.ts').Provided;
  export default provided;
}

declare module 'content:changes' {
  const changes: readonly import('./content/Changes.ts').ChangeContent[];
  export default changes;
}

declare module 'content:results' {
  const html: string;
  export default html;
}

declare module 'content:busy-room' {
  const solutions: Readonly<Record<string, import('./try/edits.ts').Files | null>>;
  export default solutions;
}

declare module 'content:answer' {
  const html: string;
  export default html;
}

declare module 'content:start' {
  const html: string;
  export default html;
}

declare module 'content:workshop' {
  const html: string;
  export default html;
}

declare module 'content:migrating' {
  const parts: readonly import('./content/Migrating.ts').MigratingPart[];
  export default parts;
}

declare module 'content:choose' {
  const html: string;
  export default html;
}

declare module 'content:method' {
  const html: string;
  export default html;
}
