import html from 'content:start';
import type { ReactNode } from 'react';
import { Html } from '../Html.tsx';

export default function StartPage(): ReactNode {
  return <Html html={html} className="prose method" />;
}
