import parts from 'content:migrating';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { Diff } from '../change/Diff.tsx';
import type { MigrationPath } from '../content/Migrating.ts';
import { Html } from '../Html.tsx';
import { useReadersPlace } from './useReadersPlace.ts';
import './migrate.css';

export default function MigratePage(): ReactNode {
  useReadersPlace(useParams().section);
  return (
    <div className="prose method migrate">
      {parts.map((part, index) =>
        part.kind === 'text' ? <Html key={index} html={part.html} /> : <Path key={index} path={part} />,
      )}
    </div>
  );
}

function Path({ path: { name, page, steps } }: { readonly path: MigrationPath }): ReactNode {
  return (
    <>
      {steps.map(({ title, lines, diff }) => (
        <details key={title}>
          <summary>
            <b>{title}.</b> {lines}
          </summary>
          <Diff files={[diff]} />
        </details>
      ))}
      <p>
        <a href={page}>{`Run the app that is halfway to ${name}`}</a>
      </p>
    </>
  );
}
