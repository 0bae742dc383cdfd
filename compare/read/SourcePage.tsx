import sources from 'content:sources';
import { useEffect, type ReactNode } from 'react';
import { useParams } from 'react-router';
import { NotFoundPage } from '../pages/NotFoundPage.tsx';
import { Code } from './Code.tsx';

/** The address is a file, perhaps with lines to mark: `redux/main.tsx:10-20`. */
export default function SourcePage(): ReactNode {
  const { '*': address = '' } = useParams();
  const [file = '', range = ''] = address.split(':');
  const [first = 0, last = first] = range.split('-').map(Number);
  const lines = Object.hasOwn(sources, file) ? sources[file] : undefined;
  useEffect(() => {
    document.querySelector('.marked')?.scrollIntoView({ block: 'center' });
  }, [address]);

  if (!lines) return <NotFoundPage />;
  return (
    <div className="prose">
      <h1 className="file">{file}</h1>
      <figure className="listing">
        <Code lines={lines} start={1} isMarked={(line) => line >= first && line <= last} />
      </figure>
    </div>
  );
}
