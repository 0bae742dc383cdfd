// The service and its data, with no app. An app's heap is given net of this page's.

import { startApp } from '../../shared/lab/startApp.tsx';

startApp(() => null);
