import type { ReactNode } from 'react';
import { Link, type LinkProps } from 'react-router';
import { useSiteNavigation } from './useSiteNavigation.ts';

/** A link within the site, which keeps the reader's choice of apps. */
export function SiteLink({ to, ...link }: LinkProps & { readonly to: string }): ReactNode {
  return <Link {...link} to={useSiteNavigation().toOf(to)} />;
}
