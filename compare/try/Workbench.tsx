// One set of edits to one app: its editor, its diff, and its latest run.

import { useEffect, useState, type ReactNode } from 'react';
import { smallAppOf } from '../../shared/lab/apps.ts';
import type { Exercise } from '../content/exercises.ts';
import { addProgress } from '../learn/progress.ts';
import type { Problem } from '../sandbox/protocol.ts';
import { MEASURE, MEASURE_SMALL } from '../sandbox/steps.ts';
import { useSiteNavigation } from '../useSiteNavigation.ts';
import { answersToHide, answerTo, withoutAnswer } from './answers.ts';
import { Editor, type Place } from './Editor.tsx';
import {
  changedIn,
  firstDifference,
  isSame,
  isSameEdit,
  isTest,
  sourceFolderOf,
  type Edits,
} from './edits.ts';
import { EditsDiff } from './EditsDiff.tsx';
import { queryBeforeEdit, type Preset } from './presets.ts';
import type { Release } from './releases.ts';
import { Run, type Task } from './Run.ts';
import { RunView } from './RunView.tsx';
import type { State } from './SavedEdits.ts';
import { useShare } from './useShare.ts';
import { Versions } from './Versions.tsx';

export interface OpenExercise extends Exercise {
  /** The edit that cuts its piece out. */
  readonly start: Edits;
}

interface Props {
  readonly app: string;
  /** The source that the edits run on: that of `release` if there is one, and otherwise today's. */
  readonly original: Edits;
  readonly release: Release | undefined;
  /** No edits to today's source. */
  readonly none: Edits;
  readonly slot: string;
  readonly saved: State;
  readonly asked: string | undefined;
  readonly preset: Preset | undefined;
  readonly exercise: OpenExercise | undefined;
  /** For typing, which the editor can undo. */
  readonly onSave: (edits: Edits) => void;
  /** For a button. What it replaces is set aside. */
  readonly onReplace: (edits: Edits) => void;
}

export function Workbench(props: Props): ReactNode {
  const { app, original, release, none, slot, saved, asked, preset, exercise, onSave, onReplace } = props;
  const { edits, trouble } = saved;
  // Other work on the app has this exercise's answer in it.
  const versions = saved.versions.filter((one) => !exercise || one.slot === slot);
  const base = { app, files: original.files, release: release?.commit };
  const edited = changedIn(edits.files, original.files);
  const isEdited = Object.keys(edited).length > 0;
  // Edited code never starts by itself: it may be a stranger's, or the loop that made the reader reload.
  const [run, setRun] = useState(() => new Run(base, isEdited ? undefined : {}));
  useEffect(() => run.start(), [run]);
  const [hasAgreed, setAgreed] = useState(preset?.from !== 'link');
  const { shared, share, forget } = useShare();

  const files = { ...original.files, ...edited };
  const paths = Object.keys(files).sort();
  const usual =
    Object.keys({ ...edited, ...preset?.edits.files })[0] ??
    paths.find((one) => one.endsWith('/ChatListView.tsx')) ??
    paths.find((one) => !isTest(one));
  const path = [asked, usual].find((one) => one !== undefined && paths.includes(one)) ?? 'main.tsx';
  const answer = exercise && answerTo(exercise, app, original.files);
  const isAnswerShown = answer !== undefined && !isEdited;
  /** Where the reader will want to look once `next` is in the editor. */
  function placeIn(next: Edits, file = Object.keys(next.files)[0] ?? answer?.path ?? path): Place {
    const text = next.files[file];
    if (text === undefined) return { path: file, line: file === answer?.path ? answer.first : 1 };
    return { path: file, line: firstDifference(text, original.files[file] ?? '') };
  }
  const [wanted, setWanted] = useState<Place | undefined>(() =>
    preset && (path in edited || isAnswerShown) ? placeIn(edits, path) : undefined,
  );
  const { replace } = useSiteNavigation();
  const goTo = (file: string): void => replace(`/try/${app}/${file}${preset?.query ?? ''}`);

  function afterChange(): void {
    // Share has left its link in the address, and a reload would go back to that.
    if (shared || asked !== path) goTo(path);
    forget();
  }

  function type(text: string): void {
    const source = isEdited ? edits.source : original.source;
    onSave({ source, files: changedIn({ ...edited, [path]: text }, original.files) });
    afterChange();
  }

  function put(next: Edits): void {
    afterChange();
    onReplace(next);
  }

  function goToPlace(place: Place): void {
    goTo(place.path);
    setWanted(place);
  }

  /** A button that goes away once it is pressed hands the focus to the editor. */
  function putAndShow(next: Edits, takesFocus = false): void {
    const place = placeIn(next, path in next.files ? path : undefined);
    goToPlace({ ...place, takesFocus });
    forget();
    onReplace(next);
  }

  function start(task: Task = {}): void {
    setAgreed(true);
    setRun(new Run(base, edited, task));
  }

  function reset(): void {
    if (exercise) putAndShow(exercise.start);
    else put(none);
    setRun(new Run(base, exercise ? undefined : {}));
  }

  function show({ file, line }: Problem): void {
    const found = paths.find((one) => file === `${sourceFolderOf(app)}/${one}`);
    if (found) goToPlace({ path: found, line, takesFocus: true });
  }

  // Undo is offered for as long as the editor holds what a button put there.
  const last = versions.find((one) => one.slot === slot && one.at !== undefined);
  const isUntyped = [none, preset?.edits, exercise?.start, ...versions.map((one) => one.edits)].some(
    (one) => one && isSame(one.files, edits.files),
  );
  const undo = last && isUntyped && !isSameEdit(last.edits, edits) ? last.edits : undefined;
  const given = exercise ? withoutAnswer(exercise, app, original.files) : original.files;
  const diff = (
    <EditsDiff app={app} original={given} edited={changedIn(edited, given)} isExercise={!!exercise} />
  );
  const hasLeftPreset = preset && preset.from !== 'exercise' && !isSame(edits.files, preset.edits.files);
  const hidden = exercise ? answersToHide(exercise, app, original.files, files) : [];

  return (
    <div className="workbench">
      <div>
        {asked !== undefined && asked !== path && (
          <p className="trouble" role="alert">{`This app has no file "${asked}".`}</p>
        )}
        {isEdited && edits.source !== original.source && (
          <p className="trouble" role="alert">
            The app’s source has changed since these edits were made. The edited files are kept whole, so
            check in the diff that they undo nothing newer.{' '}
            <button type="button" onClick={() => onSave({ ...edits, source: original.source })}>
              Dismiss
            </button>
          </p>
        )}
        {preset?.from === 'link' && <div className="steady">{diff}</div>}
        <div className="toolbar" role="group" aria-label="Your edit">
          {exercise && (
            <button type="button" disabled={!hasAgreed} onClick={() => start({ checks: exercise.steps })}>
              Check
            </button>
          )}
          <button type="button" onClick={() => start()}>
            Run
          </button>
          {exercise ? (
            <button type="button" onClick={() => putAndShow(none)}>
              Show the answer
            </button>
          ) : (
            <button
              type="button"
              disabled={!hasAgreed}
              onClick={() => start({ steps: smallAppOf(app) ? MEASURE_SMALL : MEASURE })}
            >
              Measure
            </button>
          )}
          <button type="button" onClick={reset}>
            Reset
          </button>
          <button
            type="button"
            onClick={() =>
              share({ ...edits, files: edited }, `/try/${app}/${path}${queryBeforeEdit(exercise)}`)
            }
          >
            Share
          </button>
          <select
            aria-label="File"
            value={path}
            onChange={({ target }) => {
              setWanted(undefined);
              forget();
              goTo(target.value);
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
          {isAnswerShown && <span>Our answer is on the marked lines.</span>}
          {hasLeftPreset && (
            <>
              {isEdited
                ? `You have changed the ${preset.from}’s edit.`
                : `This is the app without the ${preset.from}’s edit.`}
              <button type="button" onClick={() => putAndShow(preset.edits, true)}>
                Bring it back
              </button>
            </>
          )}
          {undo && (
            <>
              Your edits have been set aside.
              <button type="button" onClick={() => putAndShow(undo, true)}>
                Undo
              </button>
            </>
          )}
          {shared?.text}
          {shared?.link && (
            <input aria-label="Link" readOnly value={shared.link} onFocus={({ target }) => target.select()} />
          )}
        </div>
        <Editor
          owner={`${slot} ${original.source}`}
          path={path}
          text={files[path] ?? ''}
          wanted={wanted?.path === path ? wanted : undefined}
          marked={isAnswerShown && answer.path === path ? answer : undefined}
          hidden={hidden.filter((one) => one.path === path)}
          onChange={type}
          onRun={() => hasAgreed && start({ checks: exercise?.steps })}
        />
        {trouble && (
          <p className="trouble" role="alert">
            {trouble}
          </p>
        )}
        <p className="hint">
          {isTest(path) && 'This file is for the tests, which do not run here. '}
          There is no type check: the types are only taken out. In the editor, Ctrl+Enter runs the code, and
          Ctrl+F searches the file. On a Mac, use ⌘.
        </p>
        <Versions app={app} versions={versions} original={given} release={release} onRestore={putAndShow} />
        {/* In an exercise, the diff would give the answer away. */}
        {preset?.from !== 'link' && !exercise && diff}
      </div>
      <RunView
        app={app}
        run={run}
        isBehind={!isSame(edited, run.edited ?? {})}
        onShow={show}
        onPass={exercise && (() => addProgress('passed', `${app}/${exercise.id}`))}
      />
    </div>
  );
}
