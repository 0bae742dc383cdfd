// The site's shell. The hash names the view, so that every view has a URL on any static host.

import {
  lazy,
  Suspense,
  useEffect,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import logo from '../shared/views/logo.svg';
import { choiceIn, queryOf } from './appChoice.ts';
import { tryouts } from './content/tryouts.ts';
import { NotFoundPage } from './pages/NotFoundPage.tsx';
import { WatchPage } from './watch/WatchPage.tsx';

const ReadPage = lazy(() => import('./read/ReadPage.tsx'));
const SourcePage = lazy(() => import('./read/SourcePage.tsx'));
const TryPage = lazy(() => import('./try/TryPage.tsx'));
const ChangePage = lazy(() => import('./change/ChangePage.tsx'));
const ResultsPage = lazy(() => import('./pages/ResultsPage.tsx'));

// Choose is a short cut to the advice in Results.
const VIEWS = ['Watch', 'Read', 'Try', 'Change', 'Results', 'Choose'];

function watchHash(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export function Site(): ReactNode {
  // The query says which apps are shown. A change to it alone is no new view, so the scroll and the focus stay.
  const [hash = '', query = ''] = useSyncExternalStore(watchHash, () => location.hash).split('?');
  const [, view = 'watch', rest] = /^#\/([^/]+)(?:\/(.+))?/.exec(hash) ?? [];
  const current = VIEWS.find((name) => name.toLowerCase() === (view === 'source' ? 'read' : view));

  const main = useRef<HTMLElement>(null);
  // Nor is another file or app in Try.
  const page = view === 'try' ? view : hash;
  const firstPage = useRef<string | null>(page);
  useLayoutEffect(() => {
    if (firstPage.current === page) return;
    firstPage.current = null;
    scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [page]);
  useEffect(() => {
    document.title = `${current ?? 'Not found'} · Triptych`;
  }, [current]);

  return (
    <>
      <header className="site-bar">
        <a className="brand" href="#/">
          <img src={logo} alt="" width={24} height={24} />
          <span>Triptych</span>
        </a>
        <nav aria-label="Site">
          {VIEWS.map((name) => (
            <a
              key={name}
              href={`#/${name.toLowerCase()}`}
              aria-current={name === current ? 'page' : undefined}
            >
              {name}
            </a>
          ))}
        </nav>
      </header>
      <main ref={main} tabIndex={-1}>
        <Suspense>{pageOf(view, rest, query)}</Suspense>
      </main>
    </>
  );
}

function pageOf(view: string, rest: string | undefined, query: string): ReactNode {
  const choice = choiceIn(query);
  switch (view) {
    case 'watch':
      return rest && !Object.hasOwn(tryouts, rest) ? (
        <NotFoundPage />
      ) : (
        <WatchPage key={`${rest}${queryOf(choice)}`} lesson={rest} choice={choice} />
      );
    case 'read':
      return <ReadPage id={rest} choice={choice} />;
    case 'source':
      return <SourcePage address={rest} />;
    case 'try':
      return <TryPage address={rest} query={query} />;
    case 'change':
      return <ChangePage id={rest} />;
    case 'results':
      return <ResultsPage section={rest} />;
    case 'choose':
      return <ResultsPage section={rest ?? 'choices'} />;
    default:
      return <NotFoundPage />;
  }
}
