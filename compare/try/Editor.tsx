import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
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

interface Props {
  readonly path: string;
  readonly text: string;
  /** The cursor goes there whenever this is a new object. */
  readonly wanted: { readonly line: number } | undefined;
  readonly onChange: (text: string) => void;
  readonly onRun: () => void;
}

/** Tab is not bound, so it moves the focus as it does anywhere else. */
export function Editor({ path, text, wanted, onChange, onRun }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const textNow = useEffectEvent(() => text);
  const changed = useEffectEvent((next: string) => next !== text && onChange(next));
  const run = useEffectEvent(onRun);

  useLayoutEffect(() => {
    const view = new EditorView({
      parent: parent.current ?? undefined,
      doc: textNow(),
      extensions: [
        [lineNumbers(), history(), indentOnInput(), bracketMatching(), highlightSpecialChars()],
        [javascript({ typescript: true, jsx: path.endsWith('x') }).language, syntaxHighlighting(colours)],
        keymap.of([{ key: 'Mod-Enter', run: () => (run(), true) }, ...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Code', tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, [path]);

  // After Reset, or an edit in another tab.
  useLayoutEffect(() => {
    const view = editor.current;
    if (view && !view.state.doc.eq(view.state.toText(text)))
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
  }, [text]);

  useEffect(() => {
    const view = editor.current;
    if (!view || !wanted) return;
    const { doc } = view.state;
    const { from } = doc.line(Math.min(Math.max(1, Math.trunc(wanted.line)), doc.lines));
    view.focus();
    view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
  }, [wanted]);

  return <div className="editor" ref={parent} />;
}
