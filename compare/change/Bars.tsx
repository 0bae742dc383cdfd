import changes from 'content:changes';
import type { ReactNode } from 'react';
import { colourStyle } from '../Columns.tsx';
import { useSiteNavigation } from '../useSiteNavigation.ts';

/** The lines that each change touched in the chosen apps, on one scale. */
export function Bars(): ReactNode {
  const { chosen } = useSiteNavigation();
  const groups = changes.map(({ title, solutions }) => ({
    title,
    bars: chosen.flatMap(({ id, name, shortName = name }) => {
      const lines = solutions.find(({ app }) => app === id)?.lines;
      return lines === undefined ? [] : { id, name: shortName, lines };
    }),
  }));
  const most = Math.max(1, ...groups.flatMap(({ bars }) => bars.map(({ lines }) => lines)));
  const words = groups.map(
    ({ title, bars }) => `${title}: ${bars.map(({ name, lines }) => `${name} ${lines}`).join(', ')}.`,
  );

  return (
    <figure className="grouped">
      <figcaption>Lines touched by each change</figcaption>
      <div role="img" aria-label={words.join(' ')}>
        {groups.map(({ title, bars }) => (
          <div key={title} className="plot">
            <b>{title}</b>
            {bars.map(({ id, name, lines }) => (
              <div key={id} style={colourStyle(id)}>
                <span>{name}</span>
                <svg>
                  <rect width={`${(lines / most) * 100}%`} height="100%" rx="2" />
                </svg>
                <span>{lines}</span>
              </div>
            ))}
          </div>
        ))}
      </div>
    </figure>
  );
}
