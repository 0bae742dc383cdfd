import workshop from 'content:workshop';
import type { ReactNode } from 'react';
import { Html } from '../Html.tsx';

export function WorkshopPage(): ReactNode {
  return <Html className="prose workshop" html={workshop} />;
}
