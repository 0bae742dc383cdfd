import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { putInOrder } from './putInOrder.ts';
import { useSiteNavigation } from './useSiteNavigation.ts';

/**
 * HTML that the build made from the project's own files. Nothing that a visitor types comes through here.
 * Its links within the site behave as a `SiteLink` does.
 */
export function Html({ html, className }: { readonly html: string; readonly className?: string }): ReactNode {
  const { hrefOf, open, chosen } = useSiteNavigation();
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    for (const link of element.current?.querySelectorAll<HTMLElement>('a[href^="#/"]') ?? []) {
      link.dataset.to ??= link.getAttribute('href')?.slice(1);
      link.setAttribute('href', hrefOf(link.dataset.to ?? ''));
    }
    if (element.current) putInOrder(element.current, chosen);
  });

  const follow = useEffectEvent((event: MouseEvent) => {
    const to = event.target instanceof Element && event.target.closest('a')?.dataset.to;
    if (!to || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    open(to);
  });
  useEffect(() => {
    const listening = new AbortController();
    element.current?.addEventListener('click', follow, listening);
    return () => listening.abort();
  }, []);

  // A new object would make React write the HTML again, and so close whatever the reader has unfolded.
  const inner = useMemo(() => ({ __html: html }), [html]);
  return <div ref={element} className={className} dangerouslySetInnerHTML={inner} />;
}
