import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';

/** The classes that colour the site's other listings. */
const colours = HighlightStyle.define([
  { tag: tags.keyword, class: 'keyword' },
  { tag: tags.string, class: 'string' },
  { tag: tags.comment, class: 'comment' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'function' },
  { tag: [tags.typeName, tags.className, tags.number, tags.bool], class: 'constant' },
]);

export interface Place {
  readonly path: string;
  readonly line: number;
  readonly takesFocus?: boolean;
}

interface Props {
  readonly path: string;
  readonly text: string;
  /** The cursor goes there whenever this is a new object. */
  readonly wanted: Place | undefined;
  readonly onChange: (text: string) => void;
  readonly onRun: () => void;
}

/** Tab is not bound, so it moves the focus as it does anywhere else. */
export function Editor({ path, text, wanted, onChange, onRun }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  /** Each file's own history and selection, from when it was last open. */
  const states = useRef(new Map<string, EditorState>());
  const textNow = useEffectEvent(() => text);
  const changed = useEffectEvent(
    (next: string) => next !== text.replaceAll(/\r\n?/g, '\n') && onChange(next),
  );
  const run = useEffectEvent(onRun);

  useLayoutEffect(() => {
    const fresh = EditorState.create({
      doc: textNow(),
      extensions: [
        [lineNumbers(), history(), indentOnInput(), bracketMatching(), highlightSpecialChars()],
        [highlightActiveLine(), search({ top: true })],
        [javascript({ typescript: true, jsx: path.endsWith('x') }).language, syntaxHighlighting(colours)],
        keymap.of([
          { key: 'Mod-Enter', run: () => (run(), true) },
          ...defaultKeymap,
          ...historyKeymap,
          ...searchKeymap,
        ]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Code', tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
      ],
    });
    const kept = states.current;
    const view = new EditorView({ parent: parent.current ?? undefined, state: kept.get(path) ?? fresh });
    editor.current = view;
    view.dispatch({ scrollIntoView: view.state.selection.main.head > 0 });
    return () => {
      kept.set(path, view.state);
      view.destroy();
    };
  }, [path]);

  // After Reset, or an edit in another tab.
  useLayoutEffect(() => {
    const view = editor.current;
    if (view && !view.state.doc.eq(view.state.toText(text)))
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: text },
        selection: { anchor: Math.min(view.state.selection.main.head, view.state.toText(text).length) },
      });
  }, [path, text]);

  useEffect(() => {
    const view = editor.current;
    if (!view || !wanted) return;
    const { doc } = view.state;
    const { from } = doc.line(Math.min(Math.max(1, Math.trunc(wanted.line)), doc.lines));
    if (wanted.takesFocus) view.focus();
    view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
  }, [wanted]);

  return <div className="editor" ref={parent} />;
}
