// The page that a link opens. It trades the link's secret and a name for a session.

import { apps } from '../../shared/lab/apps.ts';
import { describe } from '../../shared/model/text.ts';
import { browserWire, call } from '../../shared/service/remote/client.ts';
import '../../shared/views/styles/index.css';
import './join.css';

const [form, box, button] = [find('form'), find('input'), find('button')];
const problem = find('div');

takeSecret();
addEventListener('hashchange', takeSecret);
form.addEventListener('submit', (event) => {
  event.preventDefault();
  if (!button.ariaDisabled) void join();
});

/** Moves the secret out of the address bar, into the history entry, where a reload finds it. */
function takeSecret(): void {
  if (location.hash) history.replaceState({ secret: location.hash.slice(1) }, '', location.pathname);
  say(
    history.state?.secret
      ? ''
      : 'To join, open the whole link that the server printed, or ask its owner for one.',
  );
}

async function join(): Promise<void> {
  button.ariaDisabled = 'true';
  try {
    await call(browserWire(new URL('..', location.href).href), 'join', {
      secret: history.state?.secret ?? '',
      name: box.value,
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

function find<Tag extends keyof HTMLElementTagNameMap>(tag: Tag): HTMLElementTagNameMap[Tag] {
  const found = document.querySelector(tag);
  if (!found) throw new Error(`The page has no ${tag}.`);
  return found;
}
