// The modules that build/content.ts makes.

declare module 'content:lessons' {
  const lessons: readonly import('./content/Lesson.ts').Lesson<import('./content/Lesson.ts').Excerpt>[];
  export default lessons;
}

declare module 'content:sources' {
  const sources: Readonly<Record<string, readonly string[]>>;
  export default sources;
}

declare module 'content:symbols' {
  const symbols: import('./content/Symbols.ts').Symbols;
  export default symbols;
}

declare module 'content:changes' {
  const changes: import('./content/Changes.ts').Changes;
  export default changes;
}

declare module 'content:results' {
  const html: string;
  export default html;
}

declare module 'content:choices' {
  const choices: {
    readonly measured: string;
    readonly changes: string;
    readonly judged: readonly { readonly app: string; readonly text: string }[];
  };
  export default choices;
}
