// Both engines' projects wait for this one test, so two workers never run apt at once.

import { test } from '@playwright/test';
import { installEngines } from './findEngine.ts';
import { thisMachine } from './machine.ts';

test('missing engines are installed, where that is possible', () => {
  test.setTimeout(0);
  installEngines(thisMachine);
});
