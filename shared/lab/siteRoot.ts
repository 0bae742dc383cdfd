import { apps, folderOf } from './apps.ts';

export function isThisPage(appId: string): boolean {
  return new URL('.', location.href).pathname.endsWith(`/${folderOf(appId)}/`);
}

/** The site's address, from an app's page. A site may be in any folder of its host, and an app at any depth. */
export function siteRoot(): string {
  const depths = apps.filter(({ id }) => isThisPage(id)).map(({ id }) => folderOf(id).split('/').length);
  return new URL('../'.repeat(Math.max(1, ...depths)), location.href).href;
}
