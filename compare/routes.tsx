import type { ComponentType } from 'react';
import type { RouteObject } from 'react-router';
import { FailedPage } from './pages/FailedPage.tsx';
import { NotFoundPage } from './pages/NotFoundPage.tsx';
import { Site } from './Site.tsx';
import { WatchPage } from './watch/WatchPage.tsx';

function later(path: string, load: () => Promise<{ default: ComponentType }>): RouteObject {
  return { path, lazy: async () => ({ Component: (await load()).default }) };
}

export const routes: RouteObject[] = [
  {
    Component: Site,
    hydrateFallbackElement: <Site>{null}</Site>,
    children: [
      {
        ErrorBoundary: FailedPage,
        children: [
          { index: true, Component: WatchPage },
          { path: 'watch/:lesson?', Component: WatchPage },
          later('learn/:step?', () => import('./learn/LearnPage.tsx')),
          later('read/:lesson?', () => import('./read/ReadPage.tsx')),
          later('source/*', () => import('./read/SourcePage.tsx')),
          later('try/*', () => import('./try/TryPage.tsx')),
          later('change/:change?', () => import('./change/ChangePage.tsx')),
          later('results/:section?', () => import('./pages/ResultsPage.tsx')),
          later('method/:section?', () => import('./pages/MethodPage.tsx')),
          later('choose', () => import('./pages/ChoosePage.tsx')),
          later('choose/:section', () => import('./pages/ResultsPage.tsx')),
          later('migrate/:section?', () => import('./pages/MigratePage.tsx')),
          later('start', () => import('./pages/StartPage.tsx')),
          { path: '*', Component: NotFoundPage },
        ],
      },
    ],
  },
];
