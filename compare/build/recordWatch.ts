// `npm run docs:recording`: films Watch under a stream, for the README. It needs ffmpeg on the PATH, and a font with emoji.

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { BROWSER_ARGS, findBrowser } from '../../shared/node/browser.ts';
import { buildSite } from '../../shared/node/build.ts';
import { codeOf } from '../../shared/node/codeOf.ts';
import { DIST, ROOT } from '../../shared/node/paths.ts';
import { report } from '../../shared/node/report.ts';
import { serve } from '../../shared/node/serve.ts';

const TYPED = 'Typing in a very busy room';
const [RATES, FRAMES_A_SECOND, MOST_BYTES] = [[10, 40, 100], 5, 2_000_000];

/** A frame for each letter, while the rate climbs. */
async function film(): Promise<Buffer[]> {
  await buildSite();
  const site = await serve(DIST);
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGS });
  try {
    const page = await browser.newPage({ viewport: { width: 1200, height: 860 } });
    await page.goto(site.url);
    await page.getByText('More controls').click();
    const app = page.frameLocator('iframe').first();
    await app.getByRole('link', { name: /Maya/ }).first().click();
    const slider = page.getByRole('slider', { name: 'Messages a second' });
    const frames: Buffer[] = [];
    for (const [index, letter] of Array.from(TYPED).entries()) {
      const rate = RATES[Math.floor((index / TYPED.length) * RATES.length)];
      await slider.fill(`${rate}`);
      await app
        .getByRole('textbox', { name: 'Message' })
        .pressSequentially(letter, { delay: 1000 / FRAMES_A_SECOND });
      // From the slider down, so that the traces under the apps are in the picture.
      await slider.evaluate((element) => scrollBy(0, element.getBoundingClientRect().top - 8));
      frames.push(await page.screenshot());
    }
    return frames;
  } finally {
    await browser.close();
    site.close();
  }
}

function toGif(frames: readonly Buffer[]): Buffer {
  const filter = 'split[a][b];[a]palettegen=max_colors=64[p];[b][p]paletteuse=dither=none';
  const args = `-v error -f image2pipe -framerate ${FRAMES_A_SECOND} -i - -vf ${filter} -f gif -`.split(' ');
  try {
    return execFileSync('ffmpeg', args, { input: Buffer.concat(frames), maxBuffer: Infinity });
  } catch (cause) {
    throw codeOf(cause) === 'ENOENT'
      ? new Error('The recording needs ffmpeg. Install it, and try again.', { cause })
      : cause;
  }
}

try {
  const gif = toGif(await film());
  if (gif.length > MOST_BYTES)
    throw new Error(`The recording is ${gif.length} bytes, and may be ${MOST_BYTES}.`);
  writeFileSync(join(ROOT, 'docs/watch.gif'), gif);
} catch (error) {
  report(error);
}
