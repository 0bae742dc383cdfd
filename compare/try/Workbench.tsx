// One set of edits to one app: its editor, its diff, and its latest run.

import { useState, type ReactNode } from 'react';
import { folderOf } from '../../shared/lab/apps.ts';
import { describe } from '../../shared/model/text.ts';
import type { Problem } from '../sandbox/protocol.ts';
import { Editor } from './Editor.tsx';
import { changedIn, isTest, type Edits, type Files } from './edits.ts';
import { EditsDiff } from './EditsDiff.tsx';
import { pack } from './link.ts';
import { Run } from './Run.ts';
import { RunView } from './RunView.tsx';
import { useSavedEdits } from './useSavedEdits.ts';

/** Edits that came from elsewhere. What the reader does to them is saved apart, so their own are never replaced. */
export interface Loan {
  readonly from: 'link' | 'experiment';
  readonly name: string;
  readonly edits: Edits;
  /** The part of the address that names it, with its question mark. */
  readonly query: string;
}

interface Props {
  readonly app: string;
  readonly original: Edits;
  readonly asked: string | undefined;
  readonly loan: Loan | undefined;
}

export function Workbench({ app, original, asked, loan }: Props): ReactNode {
  const none = { source: original.source, files: {} };
  const [{ edits, trouble }, save] = useSavedEdits(loan ? `${app}:${loan.name}` : app, loan?.edits ?? none);
  const edited = changedIn(edits.files, original.files);
  const isEdited = Object.keys(edited).length > 0;
  // Edited code never starts by itself: it may be a stranger's, or the loop that made the reader reload.
  const [run, setRun] = useState(() => new Run(app, original.files, isEdited ? undefined : {}));
  const [hasAgreed, setAgreed] = useState(loan?.from !== 'link');
  const [news, setNews] = useState<{ text: string; link?: string; undo?: Edits }>();
  const [wanted, setWanted] = useState<Problem>();

  const files = { ...original.files, ...edited };
  const paths = Object.keys(files).sort();
  const usual =
    Object.keys(edited)[0] ?? paths.find((one) => one.endsWith('/ChatListView.tsx')) ?? 'main.tsx';
  const path = asked !== undefined && paths.includes(asked) ? asked : usual;
  const addressOf = (file: string): string => `#/try/${app}/${file}${loan?.query ?? ''}`;

  function change(next: Edits): void {
    save(next);
    setNews(undefined);
    // Share may have left its link in the address, and a reload would go back to that.
    if (location.hash !== addressOf(path)) location.replace(addressOf(path));
  }

  function edit(text: string): void {
    const source = isEdited ? edits.source : original.source;
    change({ source, files: changedIn({ ...edited, [path]: text }, original.files) });
  }

  function start(measures: boolean): void {
    setAgreed(true);
    setRun(new Run(app, original.files, edited, measures));
  }

  function reset(): void {
    change(none);
    if (isEdited) setNews({ text: 'Every file is back to the original.', undo: edits });
    setRun(new Run(app, original.files, {}));
  }

  async function share(): Promise<void> {
    if (!isEdited) throw new Error('There is no edit to share yet.');
    history.replaceState(null, '', `#/try/${app}/${path}?edit=${await pack({ ...edits, files: edited })}`);
    const link = location.href;
    setNews({ text: 'This link holds your edit.', link });
    // The link is on show, so it does no harm if the browser refuses.
    await navigator.clipboard?.writeText(link).then(
      () =>
        setNews((now) =>
          now?.link === link ? { text: 'This link holds your edit, and has been copied.', link } : now,
        ),
      () => {},
    );
  }

  function show(problem: Problem): void {
    const file = paths.find((one) => problem.file === `${folderOf(app)}/${one}`);
    if (!file) return;
    location.replace(addressOf(file));
    setWanted({ ...problem, file });
  }

  const diff = <EditsDiff app={app} original={original.files} edited={edited} />;
  return (
    <div className="workbench">
      <div>
        {asked !== undefined && asked !== path && (
          <p className="trouble" role="alert">{`This app has no file "${asked}".`}</p>
        )}
        {trouble && (
          <p className="trouble" role="alert">
            {trouble}
          </p>
        )}
        {isEdited && edits.source !== original.source && (
          <p className="trouble" role="alert">
            The app’s source has changed since these edits were made. The edited files are kept whole, so
            check in the diff that they undo nothing newer.{' '}
            <button type="button" onClick={() => change({ ...edits, source: original.source })}>
              Dismiss
            </button>
          </p>
        )}
        {loan && !isSame(edits.files, loan.edits.files) && (
          <p className="hint">
            {`You have changed the ${loan.from}’s edit. `}
            <button type="button" onClick={() => change(loan.edits)}>
              Bring it back
            </button>
          </p>
        )}
        {loan?.from === 'link' && diff}
        <div className="toolbar" role="group" aria-label="Your edit">
          <button type="button" onClick={() => start(false)}>
            Run
          </button>
          <button type="button" disabled={!hasAgreed} onClick={() => start(true)}>
            Measure
          </button>
          <button type="button" onClick={reset}>
            Reset
          </button>
          <button
            type="button"
            onClick={() => void share().catch((error) => setNews({ text: describe(error) }))}
          >
            Share
          </button>
          <select
            aria-label="File"
            value={path}
            onChange={({ target }) => {
              setWanted(undefined);
              location.replace(addressOf(target.value));
            }}
          >
            {paths.map((one) => (
              <option key={one} value={one}>
                {one in edited ? `${one} (edited)` : one}
              </option>
            ))}
          </select>
        </div>
        <div className="news" aria-live="polite">
          {news?.text}
          {news?.link && (
            <input aria-label="Link" readOnly value={news.link} onFocus={({ target }) => target.select()} />
          )}
          {news?.undo && (
            <button type="button" onClick={() => news.undo && change(news.undo)}>
              Undo
            </button>
          )}
        </div>
        <Editor
          path={path}
          text={files[path] ?? ''}
          wanted={wanted?.file === path ? wanted : undefined}
          onChange={edit}
          onRun={() => hasAgreed && start(false)}
        />
        <p className="hint">
          {isTest(path) && 'This file is for the tests, which do not run here. '}
          There is no type check: the types are only taken out. Ctrl+Enter, or ⌘Enter, runs the code.
        </p>
        {loan?.from !== 'link' && diff}
      </div>
      <RunView app={app} run={run} isBehind={!isSame(edited, run.edited ?? {})} onShow={show} />
    </div>
  );
}

function isSame(a: Files, b: Files): boolean {
  return Object.keys({ ...a, ...b }).every((path) => a[path] === b[path]);
}
