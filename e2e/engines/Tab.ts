import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from '@playwright/test';
import type { Driver, Point } from './drivers/Driver.ts';

// The two protocols share no way to find an element by role and name, so Testing Library does it in the page.
const TESTING_LIBRARY = readFileSync(
  createRequire(import.meta.url).resolve('@testing-library/dom/dist/@testing-library/dom.umd.min.js'),
  'utf8',
);

interface Target {
  readonly role: string;
  /** The accessible name, or with `partly` a piece of it. */
  readonly name: string;
  readonly partly?: boolean;
  /** The title of the frame that holds it. */
  readonly frame?: string;
}

export const button = (name: string): Target => ({ role: 'button', name });
export const heading = (name: string): Target => ({ role: 'heading', name });
export const chatLink = (title: string): Target => ({ role: 'link', name: title, partly: true });
export const BOX: Target = { role: 'textbox', name: 'Message' };
export const LOG: Target = { role: 'log', name: 'Messages' };

/** A tab as a user meets it. It knows only the public contract: roles, names, URLs and `window.lab`. */
export class Tab {
  constructor(
    readonly driver: Driver,
    readonly site: string,
  ) {}

  async visit(path: string) {
    await this.driver.goto(`${this.site}${path}`);
    await this.expectAt(path);
  }

  settled() {
    return this.driver.evaluate(() => window.lab.settled());
  }

  /** Waits for the address, then for the app. Asking a page that is being left fails, and is tried again. */
  expectAt(path: string) {
    return eventually(async () => {
      expect(await this.driver.evaluate(() => location.href)).toBe(`${this.site}${path}`);
      await this.settled();
    });
  }

  /** Waits until there is exactly one `target`, and runs `read` on it in the page. */
  async read<Result>(target: Target, read: (element: HTMLElement) => Result): Promise<Awaited<Result>> {
    await this.expectCount(target, 1);
    return this.driver.evaluate(`(${String(read)})(${matches(target)}[0])`);
  }

  expectCount(target: Target, count: number) {
    return eventually(async () => {
      if (await this.driver.evaluate(() => !('TestingLibraryDom' in window)))
        await this.driver.evaluate(`void function () { ${TESTING_LIBRARY}\n}.call(window)`);
      expect(await this.driver.evaluate(`${matches(target)}.length`), JSON.stringify(target)).toBe(count);
    });
  }

  async click(target: Target) {
    await this.driver.click(await this.aim(target));
  }

  async scroll(target: Target, by: number) {
    await this.driver.wheel(await this.aim(target), by);
  }

  async send(text: string) {
    await this.click(BOX);
    await this.driver.type(text);
    await this.driver.press('Enter');
    await this.settled();
  }

  draft() {
    return this.read(BOX, (box) => box.value);
  }

  /** The log's measures, and its mounted messages, oldest first. `top` is from the top of the log. */
  log() {
    return this.read(LOG, (log) => {
      const frame = log.getBoundingClientRect();
      const messages = Array.from(log.querySelectorAll('article'), (article) => {
        const { top, bottom } = article.getBoundingClientRect();
        // Against the window too, since a log that is wrongly as tall as its content contains everything.
        const inView = top >= Math.max(frame.top, 0) && bottom <= Math.min(frame.bottom, innerHeight);
        return { text: article.querySelector('p').textContent, top: top - frame.top, inView };
      });
      const { scrollTop, scrollHeight, clientHeight } = log;
      return { messages, scrollTop, scrollHeight, fromEnd: scrollHeight - clientHeight - scrollTop };
    });
  }

  expectLastMessage(text: string) {
    return eventually(async () =>
      expect((await this.log()).messages.at(-1)).toMatchObject({ text, inView: true }),
    );
  }

  /** The middle of `target`, once it has stopped moving and nothing covers it. */
  private async aim(target: Target): Promise<Point> {
    let point;
    await eventually(async () => {
      point = await this.read(target, async (element) => {
        const page = element.ownerDocument;
        const before = JSON.stringify(element.getBoundingClientRect());
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
        const box = element.getBoundingClientRect();
        const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
        if (JSON.stringify(box) !== before || !element.contains(page.elementFromPoint(x, y))) return null;
        const frame = page.defaultView.frameElement?.getBoundingClientRect() ?? { x: 0, y: 0 };
        return { x: Math.round(frame.x + x), y: Math.round(frame.y + y) };
      });
      expect(point, `${JSON.stringify(target)} is still, and within reach`).not.toBeNull();
    });
    return point;
  }
}

export function eventually(check: () => Promise<unknown>) {
  return expect(check).toPass({ timeout: 7_000, intervals: [25, 50, 100] });
}

/** An expression for the elements that match `target`. */
function matches(target: Target): string {
  const find = ({ role, name, partly, frame }: Target) => {
    const { queryAllByRole, queryByTitle } = window.TestingLibraryDom;
    const body = frame ? queryByTitle(document.body, frame)?.contentDocument?.body : document.body;
    return body ? queryAllByRole(body, role, { name: partly ? (whole) => whole.includes(name) : name }) : [];
  };
  return `(${String(find)})(${JSON.stringify(target)})`;
}
