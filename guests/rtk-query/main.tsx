// RTK Query: one store is made at start-up. The chats and the settings are subscribed to here, for as long as it lives.

import { Provider } from 'react-redux';
import { HashRouter } from 'react-router';
import { startApp } from '../../shared/lab/startApp.tsx';
import { AppView } from './app/AppView.tsx';
import { createStore } from './app/store.ts';
import { loadInbox } from './features/chats/chatsApi.ts';

startApp((service, lifetime) => {
  const store = createStore(service, lifetime);
  void store.dispatch(loadInbox());
  return (
    <Provider store={store}>
      <HashRouter useTransitions={false}>
        <AppView />
      </HashRouter>
    </Provider>
  );
});
