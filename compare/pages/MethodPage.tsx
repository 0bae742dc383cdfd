import html from 'content:method';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { Html } from '../Html.tsx';
import { useReadersPlace } from './useReadersPlace.ts';

export default function MethodPage(): ReactNode {
  useReadersPlace(useParams().section);
  return <Html html={html} className="prose method" />;
}
