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
      <h1>What we found</h1>
      <p>
        Every figure comes from one run of the benchmark. To repeat it on your machine, or on your own chats,
        run <code>npm run bench</code>.
      </p>
      <Html html={html} />
    </div>
  );
}
