import lessons from 'content:lessons';
import type { ReactNode } from 'react';
import { Columns } from '../Columns.tsx';
import { Html } from '../Html.tsx';
import { NotFoundPage } from '../pages/NotFoundPage.tsx';
import { Code } from './Code.tsx';
import './read.css';

export default function ReadPage({ id = 'overview' }: { readonly id: string | undefined }): ReactNode {
  const index = lessons.findIndex((one) => one.id === id);
  const [lesson, next] = [lessons[index], lessons[index + 1]];
  if (!lesson) return <NotFoundPage />;

  return (
    <div className="read">
      <nav aria-label="Lessons">
        {lessons.map((one) => (
          <a key={one.id} href={`#/read/${one.id}`} aria-current={one === lesson ? 'page' : undefined}>
            {one.label}
          </a>
        ))}
      </nav>
      <div className="intro">
        <h1>{lesson.question}</h1>
        <Html html={lesson.text} />
        <a className="button" href={`#/watch/${id}`}>
          Try it in Watch
        </a>
      </div>
      <Columns
        columns={lesson.columns.map(({ app, title, text, diagram, excerpts }) => ({
          app,
          title,
          body: (
            <>
              {diagram && <Html className="diagram" html={diagram} />}
              <Html className="summary" html={text} />
              {excerpts.map(({ file, start, lines }) => (
                <figure key={`${file}:${start}`} className="listing">
                  <figcaption>
                    <a href={`#/source/${file}:${start}-${start + lines.length - 1}`}>{`${file}:${start}`}</a>
                  </figcaption>
                  <Code lines={lines} start={start} />
                </figure>
              ))}
            </>
          ),
        }))}
      />
      {lesson.closing && <Html className="closing" html={lesson.closing} />}
      <p className="next">
        {next ? (
          <a href={`#/read/${next.id}`}>{`Next: ${next.question}`}</a>
        ) : (
          <a href="#/results">Next: what was measured</a>
        )}
      </p>
    </div>
  );
}
