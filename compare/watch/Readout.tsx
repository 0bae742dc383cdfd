import type { ReactNode } from 'react';
import type { Reading } from './Pane.ts';

export function Readout({ name, reading }: { readonly name: string; readonly reading: Reading }): ReactNode {
  const { commits, renders, recent, trace, more } = reading;
  const counts = { Commits: commits, Renders: renders, 'Last interaction': recent };
  return (
    <>
      <dl className="counts">
        {Object.entries(counts).map(([label, count]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{count}</dd>
          </div>
        ))}
      </dl>
      <div className="trace" role="region" aria-label={`${name} trace`} tabIndex={0}>
        <ol translate="no">
          {trace.map(({ kind, text }, index) => (
            <li key={index}>
              <b data-kind={kind}>{kind}</b> <span>{text}</span>
            </li>
          ))}
        </ol>
        {more > 0 && <p>{`…and ${more} more`}</p>}
      </div>
    </>
  );
}
