import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readEditable } from '../../compare/build/editable.ts';
import { folderOf } from '../../shared/lab/apps.ts';
import { ROOT } from '../../shared/node/paths.ts';

export const LIST = 'views/ChatListView.tsx';

export const sourceOf = (app, path) => readFileSync(join(ROOT, folderOf(app), path), 'utf8');

/** Written from the description in docs/formats.md, and not with the site's own code. */
export const packed = (value) => `1.${gzipSync(JSON.stringify(value)).toString('base64url')}`;

export const linkTo = (app, files) =>
  `#/try/${app}?edit=${packed({ source: readEditable()[app].source, files })}`;

/** Model-View's list with a line of code added to its body, and the place of that line. */
export function listWith(code) {
  const lines = sourceOf('model-view', LIST).split('\n');
  const at = lines.findIndex((line) => line.includes('const { open }'));
  return { text: lines.toSpliced(at, 0, code).join('\n'), place: `model-view/${LIST}:${at + 1}` };
}

/** Each is a line for `listWith`, and what the page must then say. */
export const FAULTS = {
  'a syntax error': ['const = 1;', 'Syntax error'],
  'a thrown text': ["throw 'boom';", 'boom'],
  'a name declared twice': ['const rows = 1;', 'has already been declared'],
  'an exception in a render': ["throw new Error('<b>Oops</b>');", '<b>Oops</b>'],
  'an exception in a timer': ["setTimeout(() => { throw new Error('Later'); });", 'Later'],
  'a rejected promise': ["Promise.resolve().then(() => { throw new Error('Refused'); });", 'Refused'],
  'an endless loop': ['while (true);', 'endless loop'],
  'a loop that catches': ['for (;;) try { do {} while (true) } catch {}', 'endless loop'],
  'a loop of promises': ['const again = () => Promise.resolve().then(again); again();', 'endless loop'],
  'a recursion': ['const down = () => 1 + down(); down();', /call stack|recursion/],
  'a recursion that catches': [
    'const down = () => { try { down(); } catch { down(); } }; down();',
    'endless loop',
  ],
};

/** React or a shared view throws these. Each is an edit to Model-View's list, and what the page must then say. */
export const CRASHES = {
  'a mistyped prop': [['rows={rows}', 'row={rows}'], /^In ChatListScreen, inside ChatListView/],
  'an object as a child': [
    ['<ChatCell', '<p>{chat}</p> || <ChatCell'],
    /inside ChatList.*Objects are not valid as a React child/,
  ],
  'state that is set while rendering': [
    ['const rows =', 'setQuery({ ...query }); const rows ='],
    /^In ChatListView.*Too many re-renders/,
  ],
  'a conditional hook': [
    ['const rows =', 'if (inbox.loaded) useState(0); const rows ='],
    /In ChatListView.*(more hooks|[Hh]ooks)/,
  ],
};

/** Each is a line for `listWith` that ends soon, and says so by a warning. */
export const FINITE = {
  'a wait for the clock': "for (const until = Date.now() + 5; Date.now() < until; ); alert('');",
  'a long sum':
    "if (!window.sum) { let sum = 0; for (let n = 0; n < 2e8; n++) sum += n; window.sum = sum; alert(''); }",
};
