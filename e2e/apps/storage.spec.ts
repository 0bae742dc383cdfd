import { folderOf } from '../../shared/lab/apps.ts';
import { titled } from '../support/datasets.ts';
import { expect, MEMORY, test } from '../support/test.ts';

/** Makes a method of every object store throw, until the returned function is called. */
async function breakStorage(page, method, name) {
  const original = await page.evaluateHandle(
    ([key, error]) => {
      const working = IDBObjectStore.prototype[key];
      IDBObjectStore.prototype[key] = () => {
        throw new DOMException('The disk is on fire.', error);
      };
      return working;
    },
    [method, name],
  );
  return () => original.evaluate((working, key) => void (IDBObjectStore.prototype[key] = working), method);
}

test('with the storage really full, an alert names the cause and the text is kept', async ({
  chat,
  page,
  context,
}) => {
  const devtools = await context.newCDPSession(page);
  await page.goto(`${process.env.TRIPTYCH_URL}${folderOf(chat.app)}/${MEMORY}`);
  const origin = new URL(page.url()).origin;
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 600_000 });
  await page.goto(`${process.env.TRIPTYCH_URL}${folderOf(chat.app)}/#/chats/dad`);
  await page.evaluate(async () => {
    for (let size = 10_000, tries = 0; size >= 1 && tries < 500; tries++) {
      const content = Array.from({ length: size }, () =>
        String.fromCodePoint(0x4e00 + Math.floor(Math.random() * 9000)),
      ).join('');
      await window.lab.receive({ chatId: 'kofi', sender: 'Kofi', content }).catch(() => (size >>= 2));
    }
  });
  const text = 'Worth keeping. '.repeat(300);
  await chat.send(text);
  await chat.settled();
  await expect(chat.alert.last()).toContainText('Storage is full');
  await expect(chat.box).toHaveValue(text);
  await expect(chat.articles).toHaveCount(3);
});

test('every failed write says why, and keeps what the user entered', async ({ chat, page }) => {
  await chat.visit('#/chats/dad');
  const mend = await breakStorage(page, 'put', 'QuotaExceededError');
  await chat.send('Keep me');
  await chat.press('Dismiss');
  await chat.open('Kofi');
  await chat.open('Dad');
  await expect(chat.box).toHaveValue('Keep me');

  await chat.press('Favourite Dad');
  await expect(chat.alert).toContainText('Storage is full');
  await chat.press('Dismiss');
  await chat.press('Settings');
  await chat.checkbox('24-hour clock').check();
  await chat.press('Save');
  await expect(chat.dialog.getByRole('alert')).toContainText('Storage is full');
  await expect(chat.checkbox('24-hour clock')).toBeChecked();
  await chat.press('Cancel');
  await chat.press('New chat');
  await chat.dialog.getByRole('textbox').fill('Zoe');
  await chat.press('Create');
  await expect(chat.dialog.getByRole('alert')).toContainText('Storage is full');
  await expect(chat.load({ chats: [{ id: 'a', title: 'A', kind: 'group' }], messages: [] })).rejects.toThrow(
    'Storage is full',
  );

  await mend();
  await chat.press('Create');
  await chat.reload();
  expect(await chat.titles()).toEqual(expect.arrayContaining(['Zoe', 'Dad']));
});

/** From the next load, makes `getAll` of this store fail, until the returned function is called. */
async function breakReads(page, store) {
  await page.addInitScript((name) => {
    window.brokenStore = name;
    const getAll = Reflect.get(IDBObjectStore.prototype, 'getAll');
    IDBObjectStore.prototype.getAll = function (...args) {
      if (this.name !== window.brokenStore) return getAll.apply(this, args);
      throw new DOMException('The disk is asleep.', 'UnknownError');
    };
  }, store);
  return () => page.evaluate(() => delete window.brokenStore);
}

test('a failed read of the chats can be tried again', async ({ chat, page }) => {
  const mend = await breakReads(page, 'chats');
  await chat.visit();
  await expect(chat.alert).toContainText('The disk is asleep.');
  await mend();
  await chat.press('Try again');
  await expect(chat.cell('Dad')).toBeVisible();
});

test('start-up says that it cannot read the drafts, and goes on once it can', async ({ chat, page }) => {
  await chat.visit('#/chats/dad');
  await chat.box.fill('Stored');
  await chat.settled();
  const mend = await breakReads(page, 'drafts');
  await page.reload();
  await expect(chat.alert).toContainText(/Could not read your drafts.*The disk is asleep/);
  await mend();
  await expect(chat.box).toHaveValue('Stored');
  await expect(chat.alert).toHaveCount(0);
});

async function expectToBeAsked(page) {
  const asked = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();
}

test('text that storage refuses is kept, asked about, and stored when it can be', async ({ chat, page }) => {
  await chat.visit('#/chats/dad');
  const mend = await breakStorage(page, 'put', 'QuotaExceededError');
  await chat.box.pressSequentially('Typed');
  await expect(chat.alert).toContainText('Could not save your draft. Storage is full');
  await chat.press('Back');
  await expectToBeAsked(page);

  await mend();
  const wouldAsk = () => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await expect.poll(wouldAsk).toBe(false);
  await chat.visit('#/chats/dad');
  await expect(chat.box).toHaveValue('Typed');
});

test('while another tab holds the drafts, typing goes on, a refusal has its reason, and the browser asks', async ({
  chat,
  page,
  newTab,
}) => {
  await chat.visit('#/chats/dad');
  await chat.box.fill('Stored');
  await chat.open('Kofi');
  const other = await newTab();
  await other.visit('#/', MEMORY);
  await other.page.evaluate(async () => {
    const database = await new Promise(
      (resolve) => (indexedDB.open('triptych').onsuccess = ({ target }) => resolve(target.result)),
    );
    const store = database.transaction('drafts', 'readwrite').objectStore('drafts');
    const hold = () => window.letGo ?? (store.count().onsuccess = hold);
    await new Promise((resolve) => (store.count().onsuccess = () => resolve(void hold())));
  });

  await page.bringToFront();
  await chat.cell('Dad').click();
  await expect(chat.box).toHaveValue('Stored');
  const tooLong = 'x'.repeat(10_001);
  await chat.send(tooLong);
  await expect(chat.alert).toContainText('10,000 characters');
  await expect(chat.box).toHaveValue(tooLong);
  await chat.box.fill('Typed');
  await chat.button('Back').click();
  await expectToBeAsked(page);

  await other.page.evaluate(() => (window.letGo = true));
  await chat.settled();
  await chat.visit('#/chats/dad');
  await expect(chat.box).toHaveValue('Typed');
});

test('without IndexedDB the app runs from memory, and says so', async ({ chat, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await chat.visit('#/chats/dad');
  await expect(chat.alert).toContainText(/IndexedDB is not available.*memory/);
  await chat.send('Still works');
  await expect(chat.message('Still works')).toBeVisible();
});

test(
  'a database that is held by an old tab, or is newer, is explained and never wiped',
  { tag: '@long' },
  async ({ chat, newTab }) => {
    await chat.visit();
    const old = await newTab();
    await old.visit('#/', MEMORY);
    await old.page.evaluate(async () => {
      window.held = await new Promise(
        (resolve) => (indexedDB.open('triptych').onsuccess = ({ target }) => resolve(target.result)),
      );
      indexedDB.open('triptych', 99); // Waits behind the connection above, and so does everyone after it.
    });
    await expect(chat.alert).toContainText('Reload');
    await chat.reload();
    await expect(chat.alert).toContainText('Another tab is holding');
    await expect(chat.cell('Dad')).toBeVisible();

    await old.page.evaluate(() => window.held.close());
    await chat.reload();
    await expect(chat.alert).toContainText('newer version');
    const stored = await old.page.evaluate(async () => {
      const result = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      return result(
        (await result(indexedDB.open('triptych'))).transaction('chats').objectStore('chats').count(),
      );
    });
    expect(stored).toBe(6);
  },
);

test('a crash in a view shows a message, not a blank page', async ({ chat, page, errors }) => {
  await chat.visit('#/', MEMORY);
  await page.evaluate(() => {
    Date.prototype.toISOString = () => {
      throw new Error('Planted');
    };
  });
  await chat.open('Dad');
  await expect(chat.alert).toContainText('Something went wrong. Planted');
  expect(errors.splice(0).join()).toContain('Planted');
});

test(
  'a busy page still gets its saved chats, and asks the browser to keep them',
  { tag: '@long' },
  async ({ chat, page }) => {
    await chat.visit();
    await chat.load(titled('Saved'));
    await page.addInitScript(() => {
      navigator.storage.persist = async () => (window.asked = true);
      const open = indexedDB.open.bind(indexedDB);
      indexedDB.open = (...args) => {
        setTimeout(() => {
          for (const end = performance.now() + 3200; performance.now() < end;);
        });
        return open(...args);
      };
      new MutationObserver(() => (window.alerted ||= !!document.querySelector('[role=alert]'))).observe(
        document,
        {
          subtree: true,
          childList: true,
        },
      );
    });
    await chat.reload();
    expect(await chat.titles()).toEqual(['Saved']);
    expect(await page.evaluate(() => [window.alerted, window.asked])).toEqual([false, true]);
  },
);

test(
  'saved chats that open late take over from the demo chats',
  { tag: '@long' },
  async ({ chat, newTab }) => {
    await chat.visit();
    await chat.load(titled('Saved'));
    const old = await newTab();
    await old.visit('#/', MEMORY);
    await old.page.evaluate(async () => {
      const request = indexedDB.open('triptych');
      window.held = await new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      indexedDB.open('triptych', 99).onupgradeneeded = ({ target }) => target.transaction.abort();
    });
    await chat.reload();
    await expect(chat.alert).toContainText('Another tab is holding');
    await old.page.evaluate(() => window.held.close());
    await expect(chat.cell('Saved')).toBeVisible();
    await expect(chat.alert).toBeHidden();
  },
);

test('when the site data is cleared there is one alert, in our words', async ({ chat, page, context }) => {
  await chat.visit('#/chats/dad');
  const devtools = await context.newCDPSession(page);
  await devtools.send('Storage.clearDataForOrigin', {
    origin: new URL(page.url()).origin,
    storageTypes: 'all',
  });
  await expect(chat.alert).toBeVisible();
  await chat.send('Kept');
  await chat.settled();
  await expect(chat.box).toHaveValue('Kept');
  for (const next of [
    () => chat.press('Favourite Dad'),
    () => chat.open('Kofi'),
    () => chat.press('Chat info'),
  ]) {
    await next();
    await expect(chat.alert).toHaveText([/^Your saved chats were upgraded or removed outside this tab/]);
  }
});

test('a page query past a limit is refused by name', async ({ chat }) => {
  await chat.visit('#/', '?chats=20001&messages=1');
  await expect(chat.alert).toContainText('at most 20,000 chats');
});
