// The owner's page. It is a file that anyone may load: the server decides who gets the list.

import { apps } from '../../shared/lab/apps.ts';
import { element } from '../../shared/lab/element.ts';
import { describe } from '../../shared/model/text.ts';
import { browserWire, call } from '../../shared/service/remote/client.ts';
import type { Person } from '../../shared/service/remote/endpoints.ts';
import '../../shared/views/styles/index.css';
import { find } from './find.ts';
import './people.css';

const STANDINGS: Record<Person['standing'], string> = {
  owner: 'Owner',
  joined: 'Signed in',
  signedOut: 'Signed out',
  removed: 'Removed',
};

const wire = browserWire(new URL('..', location.href).href);
const [problem, news, inviteBox] = [find('div'), find('output'), find('input')];

find('a').href = `../${apps[0]?.id}/?store=server`;
find('button').addEventListener('click', () => attempt(replaceInvite));
inviteBox.addEventListener('focus', () => inviteBox.select());
attempt(load);

async function load(): Promise<void> {
  const { invite, people } = await call(wire, 'people', {});
  inviteBox.value = `${wire.site}server/#${invite}`;
  find('ul').replaceChildren(...people.map(row));
  find('section').hidden = false;
}

async function replaceInvite(): Promise<void> {
  const { secret } = await call(wire, 'newInvite', {});
  inviteBox.value = `${wire.site}server/#${secret}`;
  inviteBox.focus();
  news.textContent = 'The old invite no longer works.';
}

function row({ name, standing }: Person): HTMLElement {
  const status = element('small', { textContent: STANDINGS[standing] });
  const linkBox = element('input', { readOnly: true, onfocus: () => linkBox.select() });
  const link = element('label', { hidden: true }, [
    element('small', { textContent: `Send this to ${name} alone. It works once.` }),
    linkBox,
  ]);

  const linkButton = button('Link back in', `Link back in for ${name}`, async () => {
    const { secret } = await call(wire, 'linkFor', { name });
    linkBox.value = `${wire.site}server/?${new URLSearchParams({ name })}#${secret}`;
    link.hidden = false;
    linkBox.focus();
  });
  const removeButton = button('Remove', `Remove ${name}`, async () => {
    await call(wire, 'remove', { name });
    status.textContent = STANDINGS.removed;
    news.textContent = `${name} has been removed.`;
    link.hidden = removeButton.hidden = true;
    linkButton.focus();
  });
  removeButton.className = 'danger';
  removeButton.hidden = standing === 'owner' || standing === 'removed';

  const who = element('span', {}, [element('bdi', { textContent: name }), status]);
  return element('li', {}, [who, removeButton, linkButton, link]);
}

function button(text: string, ariaLabel: string, act: () => Promise<void>): HTMLElement {
  return element('button', { textContent: text, ariaLabel, onclick: () => attempt(act) });
}

function attempt(act: () => Promise<void>): void {
  problem.hidden = true;
  act().catch((error: unknown) => {
    problem.textContent = describe(error);
    problem.hidden = false;
  });
}
