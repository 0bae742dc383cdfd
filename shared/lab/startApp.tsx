// Start-up, the same for every app: the service, `window.lab` and the top bar.

import { StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { rememberEntries } from '../browser/rememberEntries.ts';
import type { ChatService } from '../service/ChatService.ts';
import { holdBack, type Hold } from '../service/holdBack.ts';
import { Jitter } from '../service/Jitter.ts';
import { keepRefusedText } from '../service/keepRefusedText.ts';
import type { Conditions } from '../service/network.ts';
import type { PageService } from '../service/PageService.ts';
import { Alert, Notice } from '../views/Alert.tsx';
import { CrashBoundary } from '../views/CrashBoundary.tsx';
import '../views/styles/index.css';
import { chooseSource, type Source } from './chooseSource.ts';
import { createLab } from './Lab.ts';
import { observeService } from './observeService.ts';
import { PendingWork } from './PendingWork.ts';
import { createTopBar } from './topBar.ts';

/**
 * Runs the app that `create` returns. When the lab replaces all the data, `lifetime` aborts and
 * the app is created afresh, so no app needs code for something that only the lab can do.
 */
export function startApp(create: (service: ChatService, lifetime: AbortSignal) => ReactNode): void {
  const container = document.getElementById('app');
  if (!container) throw new Error('The page has no #app element.');
  const root = createRoot(container);
  const work = new PendingWork();
  const jitter = new Jitter();
  let run: { readonly key: number; readonly end: AbortController; readonly app: ReactNode } | undefined;
  let notice: string | undefined;
  let typed = false;
  /** As the lab last set them. They outlast a change of source. */
  let conditions: Conditions | undefined;

  function render(): void {
    root.render(
      <StrictMode>
        {notice && <Alert onDismiss={() => notify(undefined)}>{notice}</Alert>}
        <Notice value={notice}>
          <CrashBoundary key={run?.key}>{run?.app}</CrashBoundary>
        </Notice>
      </StrictMode>,
    );
  }

  function notify(text: string | undefined): void {
    notice = text;
    render();
  }

  const hold: Hold = (what, signal) => {
    const held = jitter.hold(what, signal);
    if (held) work.track(held, () => 'a delay of the jitter');
    return held;
  };

  function launch(service: ChatService): void {
    run?.end.abort();
    const end = new AbortController();
    const outermost = keepRefusedText(holdBack(service, hold, end.signal), end.signal);
    if (window.onServiceEvent) outermost.subscribe(window.onServiceEvent);
    const observed = observeService(outermost, end.signal, (name, args, result) => {
      work.track(result, () => `service.${name}(${typeof args[0] === 'string' ? args[0] : ''})`);
      window.onServiceCall?.(name, args);
    });
    run = { key: (run?.key ?? 0) + 1, end, app: create(observed, end.signal) };
    render();
  }

  function withdraw(text: string): void {
    if (notice === text) notify(undefined);
  }

  function connect(source: Source): PageService {
    topBar.show(source);
    const service: PageService = source.start({
      onBackgroundWork: work.track,
      onReplaced: () => launch(service),
    });
    if (conditions) service.network.conditions = conditions;
    addEventListener('pageshow', ({ persisted }) => persisted && service.wake());
    launch(service);
    return service;
  }

  /** The saved chats have opened, after the demo chats took their place. */
  function changeOver(source: Source): void {
    if (typed) return notify('Your saved chats have opened. Reload to see them; what is here is not saved.');
    notice = undefined;
    ready = Promise.resolve(connect(source));
  }

  rememberEntries();
  container.addEventListener('input', () => (typed = true), { once: true });
  let ready = chooseSource(new URLSearchParams(location.search), {
    notify,
    withdraw,
    onLate: changeOver,
  }).then(connect);
  work.track(ready, () => 'start-up');
  work.trackHistoryMoves();

  window.lab = createLab(
    () => ready,
    jitter,
    work,
    container,
    (state) => {
      conditions = state;
      topBar.showNetwork(state);
    },
  );
  const chatIds = async (): Promise<string[]> => (await (await ready).loadChats()).map(({ id }) => id);
  const topBar = createTopBar(window.lab, chatIds, notify);
  container.before(topBar.element);
}
