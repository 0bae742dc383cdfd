import { Fragment, type ReactNode } from 'react';
import { folderOf } from '../../shared/lab/apps.ts';
import { isDefault } from '../appChoice.ts';
import { Columns } from '../Columns.tsx';
import type { Column, Excerpt, Lesson } from '../content/Lesson.ts';
import { Html } from '../Html.tsx';
import { SiteLink } from '../SiteLink.tsx';
import { useSiteNavigation } from '../useSiteNavigation.ts';
import { Code } from './Code.tsx';

/** A lesson in the apps that the reader has chosen. One lesson gives an app more than one column. */
export function LessonColumns({ lesson }: { readonly lesson: Lesson<Excerpt> }): ReactNode {
  const { chosen } = useSiteNavigation();
  const all = [...lesson.columns, ...(lesson.others ?? [])];
  const shown = isDefault(chosen)
    ? lesson.columns
    : chosen.flatMap(({ id }) => all.filter(({ app }) => app === id));
  return (
    <>
      <Columns
        columns={shown.map((column) => ({
          app: column.app,
          title: column.title,
          body: <Body column={column} />,
        }))}
      />
      {lesson.closing && <Html className="closing" html={lesson.closing} />}
    </>
  );
}

function Body({ column }: { readonly column: Column<Excerpt> }): ReactNode {
  const { app, text, diagram, excerpts, outOfDate } = column;
  return (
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
              <SiteLink
                to={`/source/${file}:${start}-${start + lines.length - 1}`}
              >{`${file}:${start}`}</SiteLink>
            </figcaption>
            <Code lines={lines} start={start} />
          </figure>
          <SiteLink
            className="edit"
            aria-label={`Edit in Try: ${file}`}
            to={`/try/${app}${file.slice(folderOf(app).length)}`}
          >
            Edit in Try
          </SiteLink>
        </Fragment>
      ))}
    </>
  );
}
