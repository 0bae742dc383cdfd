import html from 'content:choose';
import type { ReactNode } from 'react';
import { Html } from '../Html.tsx';
import './choose.css';

export default function ChoosePage(): ReactNode {
  return (
    <div className="report choose">
      <h1>Which should you choose?</h1>
      <Html html={html} />
    </div>
  );
}
