import { exercises, withCut } from '../../compare/content/exercises.ts';
import { projectApps } from '../../shared/lab/apps.ts';
import { expect, test } from '../support/test.ts';
import { sourceOf } from '../support/try.ts';

test.use({ viewport: { width: 1280, height: 900 } });
// A wrong solution may make React complain.
test.afterEach(({ errors }) => void (errors.length = 0));

const open = (page, hash) => page.goto(`${process.env.TRIPTYCH_URL}${hash}`);
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const code = (page) => page.getByRole('textbox', { name: 'Code' });

async function check(page) {
  await press(page, 'Check');
  return page.getByText(/^(Passed|Not yet)/).textContent({ timeout: 25_000 });
}

/** Model-View's exercise, with `solution` in place of the piece. */
async function attempt(page, id, solution) {
  const cut = exercises.find((one) => one.id === id).cuts['model-view'];
  await open(page, `#/try/model-view?exercise=${id}`);
  await code(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(withCut(sourceOf('model-view', cut.quote[0]), { ...cut, stub: solution }));
  return check(page);
}

for (const { id, title } of exercises)
  for (const app of projectApps)
    test(
      `“${title}” in ${app.name} fails as given, and passes with the answer`,
      { tag: '@long' },
      async ({ page }) => {
        test.slow();
        await open(page, `#/try/${app.id}?exercise=${id}`);
        await expect(page.getByText('// Your code goes here')).toBeInViewport();
        expect(await check(page)).toMatch(/^Not yet\. The pages first differ after/);
        await press(page, 'Show the answer');
        expect(await check(page)).toMatch(/^Passed/);
      },
    );

const listening = (body) =>
  `useEffect(() => { const end = new AbortController(); service.subscribe(({ type, message }) => { ${body} }, end.signal); return () => end.abort(); }, []);`;

for (const [id, flaw, solution, step] of [
  [
    'derive',
    'forgets a dependency',
    'const rows = useMemo(() => arrangeChats(chats, query, tab, hideGroups), [chats, query]);',
    'Show the favourites',
  ],
  [
    'send',
    'hides a refusal',
    "setDraft(''); service.sendMessage(chatId, text).catch(() => {});",
    'Send a message that is too long',
  ],
  [
    'receive',
    'takes every chat’s messages',
    listening("if (type === 'messageChanged') setTimeline((old) => withMessage(old, message));"),
    'Receive a message in another chat',
  ],
  [
    'late-reply',
    'doubles a message',
    'setTimeline((old) => ({ ...page, loaded: true, messages: [...page.messages, ...old.messages] }));',
    'Open a chat whose newest',
  ],
])
  test(`a solution to ${id} that ${flaw} fails`, { tag: '@long' }, async ({ page }) => {
    expect(await attempt(page, id, solution)).toContain(`Not yet. The pages first differ after “${step}`);
  });

test('a solution of the reader’s own passes, comes back after the answer, and counts in the course', async ({
  page,
}) => {
  expect(
    await attempt(page, 'derive', 'const rows = arrangeChats(chats, query, tab, hideGroups); // Mine'),
  ).toMatch(/^Passed/);
  await page.getByRole('button', { name: 'Show the answer' }).dblclick();
  await page.reload();
  await expect(code(page)).not.toContainText('// Mine');
  await press(page, 'Undo');
  await expect(code(page)).toContainText('// Mine');

  await page.getByRole('link', { name: 'Back to the course' }).click();
  await expect(page.getByRole('listitem').filter({ hasText: '(passed)' })).toHaveText([/Model-View/]);
  await page.getByRole('link', { name: 'Next: Send' }).click();
  await page.reload();
  await expect(page.getByRole('link', { name: /finished/ })).toHaveText([/Search/]);
  expect(await page.evaluate(() => JSON.parse(localStorage.getItem('triptych:learn:1')))).toEqual({
    finished: ['search'],
    passed: ['model-view/derive'],
  });
});

test('a solution that does not compile is not yet right', { tag: '@long' }, async ({ page }) => {
  expect(await attempt(page, 'derive', 'const rows = ;')).toMatch(/^Not yet/);
  await expect(page.getByText(/Syntax error/)).toBeVisible();
});
