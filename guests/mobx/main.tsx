// MobX: one store for what the screens share, made at start-up. Each screen makes its own view model.

import { HashRouter } from 'react-router';
import { startApp } from '../../shared/lab/startApp.tsx';
import { ChatStore } from './stores/ChatStore.ts';
import { AppView } from './views/AppView.tsx';

startApp((service, lifetime) => {
  const store = new ChatStore(service, lifetime);
  return (
    <HashRouter useTransitions={false}>
      <AppView store={store} />
    </HashRouter>
  );
});
