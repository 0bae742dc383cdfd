import { setTimeout } from 'node:timers/promises';
import type { BrowserContext, TestInfo } from '@playwright/test';

/** A page that is stuck in a loop never answers. */
const PATIENCE_MS = 3000;

/** A timeout in `lab.settled()` does not say what it was waiting for. This does, while the pages are still open. */
export async function explainTimeout(contexts: BrowserContext[], { status }: Pick<TestInfo, 'status'>) {
  if (status !== 'timedOut') return;
  const frames = contexts.flatMap((context) => context.pages().flatMap((page) => page.frames()));
  const lines = await Promise.all(
    frames.map(async (frame) => {
      const asked = frame.evaluate(() => window.lab?.pending()).catch(() => undefined);
      const pending = await Promise.race([asked, setTimeout(PATIENCE_MS, undefined, { ref: false })]);
      return pending?.length ? `\n  ${[...new Set(pending)].join(', ')} in ${frame.url()}` : '';
    }),
  );
  if (lines.some(Boolean))
    throw new Error(
      `lab.settled() waits for these, which had not ended when the test timed out:${lines.join('')}\n` +
        'If one is a read for a screen that has closed, the app must abort its signal.',
    );
}
