import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from '@playwright/test';
import { CRASHES, FAULTS, FINITE, linkTo, LIST, listWith, sourceOf } from '../support/try.ts';
import { button } from './Tab.ts';
import { test } from './test.ts';

const LONG = { tag: '@long' };

// The drivers cannot look into a sandbox, so these tests read what the page around it says.
const textOf = (driver, selector) =>
  expect.poll(() => driver.evaluate((all) => document.querySelector(all)?.textContent ?? '', selector), {
    timeout: 20_000,
  });

async function press(tab, name) {
  await tab.read(button(name), (element) => element.scrollIntoView({ block: 'center' }));
  await tab.click(button(name));
}

test('on Try, an experiment is measured, and a click is mirrored', LONG, async ({ tab, driver }) => {
  test.slow(); // It starts four apps from their source.
  await driver.goto(`${tab.site}#/try/redux?experiment=whole-store`);
  await press(tab, 'Measure');
  await textOf(driver, '.measurements').toMatch(/pages agree.*Type five letters ChatListView\s\+5/);

  await press(tab, 'Run');
  await textOf(driver, '[role=status]').toContain('Running');
  const firstChat = await driver.evaluate(() => {
    const frame = document.querySelector('[title=Yours]');
    frame.scrollIntoView();
    const { x, y } = frame.getBoundingClientRect();
    return { x: Math.round(x + 120), y: Math.round(y + 180) };
  });
  await driver.click(firstChat);
  await textOf(driver, '[aria-label="Original trace"]').toContain('loadMessages');
});

for (const fault of ['an exception in a render', 'an exception in a timer', 'an endless loop', 'a recursion'])
  test(`on Try, ${fault} is named, with its line`, LONG, async ({ tab, driver }) => {
    const [line, message] = FAULTS[fault];
    const { text, place } = listWith(line);
    await driver.goto(`${tab.site}${linkTo('model-view', { [LIST]: text })}`);
    await press(tab, 'Run');
    await textOf(driver, '[role=alert]').toMatch(message);
    await tab.expectCount(button(place), 1);
  });

for (const fault of ['a mistyped prop', 'an object as a child'])
  test(`on Try, ${fault} crashes the app, with a full message`, LONG, async ({ tab, driver }) => {
    const [[from, to], message] = CRASHES[fault];
    await driver.goto(
      `${tab.site}${linkTo('model-view', { [LIST]: sourceOf('model-view', LIST).replace(from, to) })}`,
    );
    await press(tab, 'Run');
    await textOf(driver, '[role=status]').toContain('crashed');
    await textOf(driver, '[role=alert]').toMatch(message);
  });

test('on Try, finite code is not called endless', LONG, async ({ tab, driver }) => {
  await driver.goto(
    `${tab.site}${linkTo('model-view', { [LIST]: listWith(Object.values(FINITE).join(' ')).text })}`,
  );
  await press(tab, 'Run');
  await textOf(driver, '[role=status]').toContain('Running');
  await textOf(driver, '[role=alert]').toContain('no dialogs');
});

test('on Try, edited code reaches no storage and no other host', LONG, async ({ tab, driver, site }) => {
  const heard = [];
  const other = createServer((request, response) => (heard.push(request.url), response.end()));
  await once(other.listen(0, '127.0.0.1'), 'listening');
  const away = `http://127.0.0.1:${other.address().port}/`;
  const edit = `
    const attempts = [() => localStorage.length, () => parent.document.title,
      () => 'RTCPeerConnection' in window || Promise.reject(), () => fetch('${away}fetch', { mode: 'no-cors' }), () => 'allowed'];
    Promise.allSettled(attempts.map(async (attempt) => attempt())).then((results) => {
      location.href = '${away}leave';
      setTimeout(() => { throw new Error(results.map(({ status }) => status).join()); }, 1000);
    });`;
  try {
    const { text } = listWith('');
    await driver.goto(
      `${tab.site}${linkTo('model-view', { [LIST]: text + edit.replace(/location.*/, '') })}`,
    );
    await press(tab, 'Run');
    await textOf(driver, '[role=alert]').toContain('rejected,rejected,rejected,rejected,fulfilled');
    await driver.goto(`${tab.site}${linkTo('model-view', { [LIST]: text + edit })}`);
    await textOf(driver, '[role=status]').toContain('has not run');
    await press(tab, 'Run');
    // An engine either puts an error page in the frame, or lets the app go on where it is.
    await textOf(driver, '[role=alert]').toMatch(/tried to leave|fulfilled/);
    expect(heard).toEqual([]);
    expect(site.errors.splice(0).filter((error) => !error.startsWith('Could not load <iframe'))).toEqual([]);
  } finally {
    other.close();
  }
});
