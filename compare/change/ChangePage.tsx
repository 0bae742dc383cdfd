import changes from 'content:changes';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { inLines } from '../../bench/questions/ties.ts';
import { Columns } from '../Columns.tsx';
import type { ChangeContent } from '../content/Changes.ts';
import { Html } from '../Html.tsx';
import { NotFoundPage } from '../pages/NotFoundPage.tsx';
import { SiteLink } from '../SiteLink.tsx';
import { useSiteNavigation } from '../useSiteNavigation.ts';
import { Bars } from './Bars.tsx';
import { Diff } from './Diff.tsx';
import '../read/read.css';
import './change.css';

export default function ChangePage(): ReactNode {
  const { change: id } = useParams();
  const index = changes.findIndex((one) => one.id === id);
  const [change, next] = [changes[index], changes[index + 1]];
  if (id && !change) return <NotFoundPage />;
  return (
    <div className="read change">
      <nav aria-label="Changes">
        <SiteLink to="/change" aria-current={change ? undefined : 'page'}>
          All nine
        </SiteLink>
        {changes.map((one) => (
          <SiteLink key={one.id} to={`/change/${one.id}`} aria-current={one === change ? 'page' : undefined}>
            {one.title}
          </SiteLink>
        ))}
      </nav>
      {change ? <OneChange change={change} /> : <Overview />}
      <p className="next">
        {next ? (
          <SiteLink to={`/change/${next.id}`}>{`Next: ${next.title}`}</SiteLink>
        ) : (
          <SiteLink to="/results">Next: what we found</SiteLink>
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
          We fixed nine requests, predicted which app each would suit, and solved every one in all six. Lines
          are not effort, and these solutions are one team’s, written by models. To try one yourself, run{' '}
          <code>npm run change</code>.
        </p>
      </div>
      <div className="overview">
        <Bars />
        <ol>
          {changes.map(({ id, title, tests, prediction }) => (
            <li key={id}>
              <SiteLink to={`/change/${id}`}>{title}</SiteLink>
              <p>{`${tests}. ${prediction}`}</p>
            </li>
          ))}
        </ol>
      </div>
    </>
  );
}

function OneChange({ change }: { readonly change: ChangeContent }): ReactNode {
  const { id, title, request, shared, figures, prediction, why } = change;
  const { chosen } = useSiteNavigation();
  const solutions = chosen.flatMap((one) => change.solutions.filter(({ app }) => app === one.id));
  const fewest = Math.min(...solutions.map(({ lines = Infinity }) => lines));
  const cheapest = solutions.filter(({ lines = Infinity }) => inLines.areAlike(lines, fewest));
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
      <div className="report">
        <h2>What it cost</h2>
        <p>
          The figures leave out comments, blank lines and tests, which the diffs show. A line that was
          rewritten counts as one line touched.
        </p>
        <Html html={figures} />
        <h2>Why</h2>
        <p>
          <strong>{prediction}</strong>
        </p>
        <Html html={why} />
        <h2>The solutions</h2>
      </div>
      <Columns
        columns={chosen.map(({ id: app }) => {
          const solution = solutions.find((one) => one.app === app);
          if (!solution) return { app, body: <p>This app has no solution.</p> };
          const isTie = cheapest.length > 1 && cheapest.includes(solution);
          return {
            app,
            aside: `${counted(solution.lines ?? 0, 'line')} touched${isTie ? ', a tie' : ''}`,
            body:
              solution.files.length > 0 ? <Diff files={solution.files} /> : <p>This app needs no edit.</p>,
          };
        })}
      />
      {shared.length > 0 && (
        <details key={id}>
          <summary>{`The shared part, for which no app is charged: ${counted(shared.length, 'file')}`}</summary>
          <Diff files={shared} />
        </details>
      )}
    </>
  );
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
