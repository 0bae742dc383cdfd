import { normalizePath, type Plugin } from 'vite';
import { ROOT } from '../../shared/node/paths.ts';

/**
 * Gives the site a copy of React Router of its own. The library is one module, so a shared copy would bring
 * the parts that only the site uses into every app's download, which is a published figure.
 */
export function ownRouterPlugin(): Plugin {
  const site = normalizePath(`${ROOT}/compare/`);
  return {
    name: 'own-router',
    apply: 'build',
    enforce: 'pre',
    async resolveId(id, importer = '') {
      if (!(importer.startsWith(site) && id.startsWith('react-router')) && !importer.endsWith('?site'))
        return null;
      const found = await this.resolve(id, importer.replace(/\?site$/, ''));
      return found?.id.includes('/node_modules/react-router/') ? { ...found, id: `${found.id}?site` } : found;
    },
  };
}
