import html from 'content:results';
import { useEffect, type ReactNode } from 'react';
import { Html } from '../Html.tsx';

export default function ResultsPage({ section }: { readonly section: string | undefined }): ReactNode {
  useEffect(() => {
    const target = document.getElementById(section ?? '');
    target?.querySelector('details')?.setAttribute('open', '');
    target?.scrollIntoView();
  }, [section]);
  return (
    <div className="report">
      <h1>Which should you choose?</h1>
      <Html html={html} />
    </div>
  );
}
