import type { Plugin } from 'vite';

export function contentPlugin(): Plugin {
  return {
    name: 'content',
    resolveId: (id) => (id.startsWith('content:') ? `\0${id}` : null),
    async load(id) {
      if (!id.startsWith('\0content:')) return null;
      const { content } = await import('./content.ts');
      return `export default ${JSON.stringify(await content[id.slice('\0content:'.length)]?.())}`;
    },
  };
}
