import type { Fact } from '../../results/consistency.ts';

export type Testimony = Record<Fact, { frames: number; wrongMs: number; wrongAtRest: number }>;

declare global {
  interface Window {
    /** What has been seen since this was last called. The page must be at rest. */
    testify(): Testimony;
  }
}

/**
 * Runs in the page, so it uses nothing from outside itself. In every frame it reads three facts, each from
 * the open chat's row in the list and from the conversation, as a user could.
 */
export function installWitness(): void {
  const textOf = (selector: string): string | undefined =>
    [...document.querySelectorAll(selector)].at(-1)?.textContent;
  const ROW = '[aria-label=Chats] a[aria-current]';
  const clockOf = (time = ''): boolean | undefined => (/\d:\d\d/.test(time) ? /[AP]M/.test(time) : undefined);
  // A preview is the message on one line, cut short.
  const startOf = (text?: string): string | undefined => text?.replace(/\s+/g, ' ').trim().slice(0, 100);
  const facts: [Fact, () => readonly unknown[]][] = [
    ['title', () => [textOf(`${ROW} .title`), textOf('.conversation h1')]],
    ['clock', () => [clockOf(textOf(`${ROW} time`)), clockOf(textOf('article time'))]],
    [
      'last message',
      () =>
        document.querySelector('.jump')
          ? []
          : [startOf(textOf(`${ROW} .preview bdi`)), startOf(textOf('article p'))],
    ],
  ];

  const nothing = (): Testimony['title'] => ({ frames: 0, wrongMs: 0, wrongAtRest: 0 });
  const blank = (): Testimony => ({ title: nothing(), clock: nothing(), 'last message': nothing() });
  let [seen, wrong, lastFrame] = [blank(), new Array<Fact>(), 0];
  function look(now: number): void {
    for (const fact of wrong) seen[fact].wrongMs += now - lastFrame;
    [wrong, lastFrame] = [[], now];
    for (const [fact, read] of facts) {
      const [inList, inConversation] = read();
      if (inList === undefined || inConversation === undefined) continue;
      seen[fact].frames++;
      if (inList !== inConversation) wrong.push(fact);
    }
    requestAnimationFrame(look);
  }
  requestAnimationFrame(look);

  window.testify = () => {
    const taken = seen;
    for (const fact of wrong) taken[fact].wrongAtRest++;
    seen = blank();
    return taken;
  };
}
