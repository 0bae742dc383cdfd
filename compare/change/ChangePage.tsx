import changes from 'content:changes';
import type { ReactNode } from 'react';
import { Columns } from '../Columns.tsx';
import type { ChangeContent } from '../content/Changes.ts';
import { Html } from '../Html.tsx';
import { NotFoundPage } from '../pages/NotFoundPage.tsx';
import { Diff } from './Diff.tsx';
import '../read/read.css';
import './change.css';

export default function ChangePage({ id }: { readonly id: string | undefined }): ReactNode {
  const index = changes.all.findIndex((one) => one.id === id);
  const [change, next] = [changes.all[index], changes.all[index + 1]];
  if (id && !change) return <NotFoundPage />;
  return (
    <div className="read change">
      <nav aria-label="Changes">
        <a href="#/change" aria-current={change ? undefined : 'page'}>
          All nine
        </a>
        {changes.all.map((one) => (
          <a key={one.id} href={`#/change/${one.id}`} aria-current={one === change ? 'page' : undefined}>
            {one.title}
          </a>
        ))}
      </nav>
      {change ? <OneChange change={change} /> : <Overview />}
      <p className="next">
        {next ? (
          <a href={`#/change/${next.id}`}>{`Next: ${next.title}`}</a>
        ) : (
          <a href="#/results">Next: what we found</a>
        )}
      </p>
    </div>
  );
}

function Overview(): ReactNode {
  return (
    <>
      <div className="intro">
        <h1>What does a change cost?</h1>
        <p>
          We fixed nine requests, predicted which app each would suit, and solved every one in all six.
          Lines are not effort, and these solutions are one team’s, written by models. To try one yourself,
          run <code>npm run change</code>.
        </p>
      </div>
      <div className="overview">
        <Html html={changes.chart} />
        <ol>
          {changes.all.map(({ id, title, tests, prediction }) => (
            <li key={id}>
              <a href={`#/change/${id}`}>{title}</a>
              <p>{`${tests}. ${prediction}`}</p>
            </li>
          ))}
        </ol>
      </div>
    </>
  );
}

function OneChange({ change }: { readonly change: ChangeContent }): ReactNode {
  const { id, title, request, solutions, shared, figures, prediction, why } = change;
  const outOfDate = [...solutions.flatMap(({ files }) => files), ...shared]
    .filter(({ isOutOfDate }) => isOutOfDate)
    .map(({ path }) => path);
  return (
    <>
      <div className="intro">
        <h1>{title}</h1>
        <Html html={request} />
        <p>
          Try it: <code>{`npm run change -- ${id}`}</code>
        </p>
        {outOfDate.length > 0 && (
          <p className="out-of-date">
            {`This page is out of date for ${outOfDate.join(', ')}, which you have edited or moved. It shows the diffs and figures from before. To merge your edits into the solutions, run `}
            <code>{`npm run change:refresh -- ${id}`}</code>.
          </p>
        )}
      </div>
      <Columns
        columns={solutions.map(({ app, lines, files }) => ({
          app,
          aside: `${lines} lines touched`,
          body: files.length > 0 ? <Diff files={files} /> : <p>This app needs no edit.</p>,
        }))}
      />
      <details key={id}>
        <summary>{`The shared part, for which no app is charged: ${shared.length} files`}</summary>
        <Diff files={shared} />
      </details>
      <div className="report">
        <h2>What it cost</h2>
        <Html html={figures} />
        <h2>Why</h2>
        <p>
          <strong>{prediction}</strong>
        </p>
        <Html html={why} />
      </div>
    </>
  );
}
