// ViewState MVVM: the coordinators and their view models live outside React, which only draws them.

import { HashRouter } from 'react-router';
import { isPreviousEntry } from '../shared/browser/previousEntry.ts';
import { startApp } from '../shared/lab/startApp.tsx';
import { animate } from '../shared/views/animate.ts';
import { AppCoordinator } from './coordinators/AppCoordinator.ts';
import { scheme } from './coordinators/routes.ts';
import { Navigator } from './kit/Navigator.ts';
import { HistoryAdapter } from './kit/react/HistoryAdapter.tsx';
import { AppView } from './views/AppView.tsx';

startApp((service, lifetime) => {
  const navigator = new Navigator(new AppCoordinator(service), scheme, animate);
  lifetime.addEventListener('abort', () => navigator.dispose());
  return (
    <>
      <HashRouter useTransitions={false}>
        <HistoryAdapter navigator={navigator} isPrevious={isPreviousEntry} />
      </HashRouter>
      <AppView viewModel={navigator} />
    </>
  );
});
