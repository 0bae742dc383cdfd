import type { ReactNode } from 'react';
import './code.css';

interface Props {
  readonly lines: readonly string[];
  readonly start: number;
  readonly isMarked?: (line: number) => boolean;
}

export function Code({ lines, start, isMarked }: Props): ReactNode {
  return (
    <pre className="code" translate="no">
      {lines.map((html, index) => (
        <code
          key={index}
          data-line={start + index}
          className={isMarked?.(start + index) ? 'marked' : undefined}
          dangerouslySetInnerHTML={{ __html: html }}
        />
      ))}
    </pre>
  );
}
