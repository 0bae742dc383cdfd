// Plain DOM, outside #app, so that the bar never shows up in an app's render counts.

import { placeAt } from '../model/place.ts';
import { describe } from '../model/text.ts';
import { apps, folderOf } from './apps.ts';
import { BURST_SIZE, chatter, JITTER_MS, SLOW_LATENCY_MS } from './chatter.ts';
import type { Source } from './chooseSource.ts';
import { element } from './element.ts';
import type { Lab } from './Lab.ts';
import { isThisPage, siteRoot } from './siteRoot.ts';
import './topBar.css';

export function createTopBar(
  lab: Lab,
  chatIds: () => Promise<string[]>,
  notify: (notice: string) => void,
): { readonly element: HTMLElement; show(source: Source): void } {
  const whereabouts = element('div', { role: 'group', ariaLabel: 'Data' });
  let isServer = false;
  let received = 0;

  function show({ where, server }: Source): void {
    isServer = !!server;
    whereabouts.replaceChildren(element('span', { textContent: where }));
    if (!server) return whereabouts.append(link('Use the server', () => `./?store=server${location.hash}`));
    whereabouts.append(link('Use this browser', () => `./${location.hash}`));
    if (server.peoplePage)
      whereabouts.append(element('a', { href: server.peoplePage, textContent: 'People' }));
    whereabouts.append(button('Sign out', () => server.signOut()));
  }

  async function receive(count: number): Promise<void> {
    const all = await chatIds();
    const open = placeAt(location.hash.slice(1)).chatId;
    const targets = count === 1 && open && all.includes(open) ? [open] : all.slice(0, 8);
    if (targets.length === 0) throw new Error('There is no chat to receive a message.');
    for (let sent = 0; sent < count; sent++) await lab.receive(chatter(received++, targets));
  }

  async function reset(): Promise<void> {
    const what = isServer ? 'everyone’s chats on the server' : 'all chats, drafts and settings';
    if (confirm(`Replace ${what} with the demo chats?`)) await lab.reset();
  }

  function button(label: string, act: (pressed: boolean) => Promise<void>, toggles = false): HTMLElement {
    const made = element('button', { textContent: label, ariaPressed: toggles ? 'false' : null });
    made.addEventListener('click', () => {
      if (toggles) made.ariaPressed = String(made.ariaPressed !== 'true');
      act(made.ariaPressed === 'true').catch((error: unknown) => notify(describe(error)));
    });
    return made;
  }

  const bar = element('header', { className: 'top-bar' }, [
    element('nav', { ariaLabel: 'Architecture' }, [
      element('a', { href: siteRoot(), textContent: 'Triptych' }),
      ...apps.map(({ id, name }) => appLink(id, name)),
    ]),
    whereabouts,
    element('div', { role: 'group', ariaLabel: 'Lab' }, [
      button('Incoming', () => receive(1)),
      button('Burst', () => receive(BURST_SIZE)),
      button('Slow network', (slow) => lab.setNetwork({ latencyMs: slow ? SLOW_LATENCY_MS : 0 }), true),
      button('Jitter', (on) => lab.setNetwork({ jitterMs: on ? JITTER_MS : 0 }), true),
      button('Offline', (offline) => lab.setNetwork({ offline }), true),
      button('Reset', reset),
    ]),
  ]);
  return { element: bar, show };
}

/** A link to the same screen in another app. */
function appLink(id: string, name: string): HTMLElement {
  const made = link(name, () => `${siteRoot()}${folderOf(id)}/${location.search}${location.hash}`);
  made.ariaCurrent = isThisPage(id) ? 'page' : null;
  return made;
}

function link(text: string, address: () => string): HTMLElement {
  const made = element('a', { textContent: text });
  const aim = (): void => void (made.href = address());
  // `pushState` fires no event, so the address is refreshed whenever the link is about to be used.
  for (const type of ['pointerenter', 'focus', 'click', 'contextmenu']) made.addEventListener(type, aim);
  aim();
  return made;
}
