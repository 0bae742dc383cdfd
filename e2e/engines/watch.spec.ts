import { subjects as apps } from '../../shared/lab/apps.ts';
import { chatLink, heading } from './Tab.ts';
import { test } from './test.ts';

test('on Watch, a click in one app is mirrored in the others', async ({ tab, driver }) => {
  const frames = apps.map(({ name }) => `${name} app`);
  await driver.goto(tab.site);
  for (const frame of frames) await tab.expectCount({ ...chatLink('Maya Okafor'), frame }, 1);
  await tab.click({ ...chatLink('Maya Okafor'), frame: frames[0] });
  for (const frame of frames) await tab.expectCount({ ...heading('Maya Okafor'), frame }, 1);
});
