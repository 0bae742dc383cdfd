// The page that a link opens. It trades the link's secret and a name for a session.

import { apps } from '../../shared/lab/apps.ts';
import { element } from '../../shared/lab/element.ts';
import { describe } from '../../shared/model/text.ts';
import { browserWire, call } from '../../shared/service/remote/client.ts';
import '../../shared/views/styles/index.css';
import { find } from './find.ts';
import './join.css';

const [form, box, button] = [find('form'), find('input'), find('button')];
const problem = find('div');

takeSecret();
addEventListener('hashchange', takeSecret);
form.addEventListener('submit', (event) => {
  event.preventDefault();
  if (!button.ariaDisabled) void join();
});

/** Moves the link out of the address bar, into the history entry, where a reload finds it. */
function takeSecret(): void {
  const query = new URLSearchParams(location.search);
  if (location.hash) {
    const attempt = crypto.getRandomValues(new Uint32Array(12)).join('-');
    const link = { secret: location.hash.slice(1), name: query.get('name'), attempt };
    history.replaceState(link, '', location.pathname);
  }
  const { secret, name } = history.state ?? {};
  if (name) box.value = name;
  box.readOnly = !!name;
  if (secret) say('');
  else if (query.has('signed-out')) showSignedOut();
  else say('To join, open the whole link that the server printed, or ask its owner for one.');
}

function showSignedOut(): void {
  document.title = 'Signed out · Triptych';
  form.replaceChildren(
    element('h1', { id: 'title', textContent: 'You have signed out' }),
    element('p', { textContent: 'To come back under your name, ask the server’s owner for a link.' }),
  );
}

async function join(): Promise<void> {
  button.ariaDisabled = 'true';
  try {
    await call(browserWire(new URL('..', location.href).href), 'join', {
      secret: history.state?.secret ?? '',
      name: box.value,
      attempt: history.state?.attempt,
    });
    location.replace(`../${apps[0]?.id}/?store=server`);
  } catch (error) {
    say(describe(error));
    button.ariaDisabled = null;
  }
}

function say(text: string): void {
  problem.textContent = text;
  problem.hidden = !text;
}
