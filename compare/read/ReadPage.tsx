import lessons from 'content:lessons';
import { Fragment, type ReactNode } from 'react';
import { folderOf, guests } from '../../shared/lab/apps.ts';
import { queryOf, type AppChoice } from '../appChoice.ts';
import { Columns } from '../Columns.tsx';
import { Html } from '../Html.tsx';
import { NotFoundPage } from '../pages/NotFoundPage.tsx';
import { AppSelect } from './AppSelect.tsx';
import { Code } from './Code.tsx';
import './read.css';

interface Props {
  readonly id: string | undefined;
  readonly choice: AppChoice;
}

export default function ReadPage({ id = 'overview', choice }: Props): ReactNode {
  const index = lessons.findIndex((one) => one.id === id);
  const [lesson, next] = [lessons[index], lessons[index + 1]];
  if (!lesson) return <NotFoundPage />;

  const query = queryOf(choice);
  const all = [...lesson.columns, ...(lesson.others ?? [])];
  const shown = lesson.columns.map((own, at) => [own, ...all].find(({ app }) => app === choice[at]) ?? own);
  const choose = (at: number, app: string): void => {
    const chosen = choice.with(at, app === lesson.columns[at]?.app ? undefined : app);
    location.replace(`#/read/${id}${queryOf(chosen)}`);
  };

  return (
    <div className="read">
      <nav aria-label="Lessons">
        {lessons.map((one) => (
          <a
            key={one.id}
            href={`#/read/${one.id}${query}`}
            aria-current={one === lesson ? 'page' : undefined}
          >
            {one.label}
          </a>
        ))}
      </nav>
      <div className="intro">
        <h1>{lesson.question}</h1>
        <Html html={lesson.text} />
        <a className="button" href={`#/watch/${id}${query}`}>
          Try it in Watch
        </a>
      </div>
      <Columns
        columns={shown.map(({ app, title, text, diagram, excerpts, outOfDate }, at) => ({
          app,
          title,
          control: <AppSelect column={at} app={app} onChange={(chosen) => choose(at, chosen)} />,
          body: (
            <>
              {diagram && <Html className="diagram" html={diagram} />}
              <Html className="summary" html={text} />
              {outOfDate?.map(({ file, from, through }) => (
                <p key={`${file} ${from}`} className="out-of-date">
                  An excerpt is out of date: <code>{file}</code> has been edited or moved, and the code at{' '}
                  <code>{through ? `${from} … ${through}` : from}</code> was not found.
                </p>
              ))}
              {excerpts.map(({ file, start, lines }) => (
                <Fragment key={`${file}:${start}`}>
                  <figure className="listing">
                    <figcaption>
                      <a
                        href={`#/source/${file}:${start}-${start + lines.length - 1}`}
                      >{`${file}:${start}`}</a>
                    </figcaption>
                    <Code lines={lines} start={start} />
                  </figure>
                  <a
                    className="edit"
                    aria-label={`Edit in Try: ${file}`}
                    href={`#/try/${app}${file.slice(folderOf(app).length)}`}
                  >
                    Edit in Try
                  </a>
                </Fragment>
              ))}
            </>
          ),
        }))}
      />
      {guests.some((guest) => choice.includes(guest.id)) && (
        <p className="guest-note">
          Outside the columns, the lessons speak of Model-View, Redux and ViewState MVVM. The other apps are
          guests, built to the same contract.
        </p>
      )}
      {lesson.closing && <Html className="closing" html={lesson.closing} />}
      <p className="next">
        {next ? (
          <a href={`#/read/${next.id}${query}`}>{`Next: ${next.question}`}</a>
        ) : (
          <a href="#/results">Next: what was measured</a>
        )}
      </p>
    </div>
  );
}
