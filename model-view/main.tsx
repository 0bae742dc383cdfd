// Model-View: there is nothing to set up. The service goes in as a prop, and the views take it from there.

import { HashRouter } from 'react-router';
import { startApp } from '../shared/lab/startApp.tsx';
import { AppView } from './views/AppView.tsx';

startApp((service) => (
  <HashRouter useTransitions={false}>
    <AppView service={service} />
  </HashRouter>
));
