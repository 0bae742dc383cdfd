import type { ReactNode } from 'react';
import type { FileDiff } from '../content/Changes.ts';
import '../read/code.css';

const TAGS = { '+': 'ins', '-': 'del', ' ': 'span', gap: 'span' } as const;

export function Diff({ files }: { readonly files: readonly FileDiff[] }): ReactNode {
  return files.map(({ path, lines }) => (
    <figure key={path} className="listing diff">
      <figcaption>{path}</figcaption>
      <pre className="code" translate="no">
        {lines.map(({ sign, html }, index) => {
          const Tag = TAGS[sign];
          return (
            <code key={index} data-line={sign === 'gap' ? '⋯' : sign}>
              <Tag dangerouslySetInnerHTML={{ __html: html }} />
            </code>
          );
        })}
      </pre>
    </figure>
  ));
}
