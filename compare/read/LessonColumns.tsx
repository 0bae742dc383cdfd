import type { ReactNode } from 'react';
import { isDefault } from '../appChoice.ts';
import { Columns } from '../Columns.tsx';
import type { Column, Excerpt, Lesson } from '../content/Lesson.ts';
import { Html } from '../Html.tsx';
import { useSiteNavigation } from '../useSiteNavigation.ts';
import { Listing, OutOfDate } from './Listing.tsx';

/** A lesson in the apps that the reader has chosen. One lesson gives an app more than one column. */
export function LessonColumns({ lesson }: { readonly lesson: Lesson<Excerpt> }): ReactNode {
  const { chosen } = useSiteNavigation();
  const all = [...lesson.columns, ...(lesson.others ?? [])];
  const shown = isDefault(chosen)
    ? lesson.columns
    : chosen.flatMap(({ id }) => all.filter(({ app }) => app === id));
  // Columns with a title are numbered steps, which come first and in their own order.
  const steps = all.filter((column) => column.title && shown.includes(column));
  return (
    <>
      <Columns
        columns={[...new Set([...steps, ...shown])].map((column) => ({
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
  const { app, text, diagram, excerpts } = column;
  return (
    <>
      {diagram && <Html className="diagram" html={diagram} />}
      <Html className="summary" html={text} />
      <OutOfDate column={column} />
      {excerpts.map((excerpt) => (
        <Listing key={`${excerpt.file}:${excerpt.start}`} app={app} excerpt={excerpt} />
      ))}
    </>
  );
}
