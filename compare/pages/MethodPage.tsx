import html from 'content:method';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { Html } from '../Html.tsx';
import { useAnchor } from './useAnchor.ts';

export default function MethodPage(): ReactNode {
  useAnchor(useParams().section);
  return <Html html={html} className="prose method" />;
}
