// The site's shell: the bar, the choice of apps, and the view that the address names.

import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { Outlet, ScrollRestoration, useLocation, useNavigation } from 'react-router';
import { apps, architectures } from '../shared/lab/apps.ts';
import { excerpt } from '../shared/model/text.ts';
import logo from '../shared/views/logo.svg';
import { AppPicker } from './AppPicker.tsx';
import { SiteLink } from './SiteLink.tsx';
import { useSiteNavigation, viewOf } from './useSiteNavigation.ts';

const IN_THE_BAR = ['Watch', 'Learn', 'Read', 'Try', 'Change', 'Results', 'Choose'];

export function Site({ children = <Outlet /> }: { readonly children?: ReactNode }): ReactNode {
  const { pathname, search } = useLocation();
  const { chosen, unknown } = useSiteNavigation();
  const view = viewOf(pathname);
  const current = [...IN_THE_BAR, 'Method', 'Migrate', 'Start'].find((name) => name.toLowerCase() === view);
  useEffect(() => {
    document.title = `${current ?? 'Not found'} · Triptych`;
  }, [current]);

  // Another file in Try, or another section of Results, Method or Migrate, is no new page, so the focus is left to that view.
  const page = ['try', 'results', 'method', 'migrate'].includes(view) ? view : pathname;
  const main = useRef<HTMLElement>(null);
  const shown = useRef(page);
  useLayoutEffect(() => {
    if (shown.current !== page) main.current?.focus({ preventScroll: true });
    shown.current = page;
  }, [page]);

  const inTables = new URLSearchParams(search).get('show') === 'all' ? apps : chosen;

  const linkTo = (name: string): ReactNode => (
    <SiteLink key={name} to={`/${name.toLowerCase()}`} aria-current={name === current ? 'page' : undefined}>
      {name}
    </SiteLink>
  );

  return (
    <>
      {/* The tables and charts that the build makes have every app in them, each marked with its id. */}
      <style>{`.of:not(${inTables.map(({ id }) => `.of-${id}`).join()}) { display: none !important }`}</style>
      <header className="site-bar">
        <SiteLink className="brand" to="/">
          <img src={logo} alt="" width={24} height={24} />
          <span>Triptych</span>
        </SiteLink>
        <nav aria-label="Site">{IN_THE_BAR.map(linkTo)}</nav>
        <AppPicker />
      </header>
      <main ref={main} tabIndex={-1} aria-busy={useNavigation().state === 'loading'}>
        {unknown.length > 0 && (
          <p className="unknown-app" role="alert">
            {`This site has no app called ${unknown.map((id) => `“${excerpt(id, 40)}”`).join(' or ')}. Its apps are ${architectures.map(({ id }) => id).join(', ')}.`}
          </p>
        )}
        {children}
      </main>
      <footer className="site-foot">Moving from Redux? {linkTo('Migrate')}.</footer>
      {/* An address that was typed in has no key of its own. */}
      <ScrollRestoration getKey={(entry) => (entry.key === 'default' ? entry.pathname : entry.key)} />
    </>
  );
}
