import { beIn, comeFrom } from './query/predicates.ts';
import { rule } from './testing/rule.ts';

rule(
  'Redux views never import the service',
  (code) =>
    code
      .production('redux/views')
      .imports()
      .mustNot(comeFrom('shared/service', 'shared/lab'), 'Views dispatch; thunks call the service.'),
  ['redux/views/bad.ts', "import type { ChatService } from '../../shared/service/ChatService.ts';"],
);

rule(
  'Only start-up code imports the store',
  (code) =>
    code
      .production('redux')
      .imports()
      .where('of the store', comeFrom('redux/store/store.ts', 'redux/main.tsx'))
      .where('that run', ({ typeOnly }) => !typeOnly)
      .must(
        beIn('redux/main.tsx'),
        'Everything else gets the store from the Provider, so a test can give it another.',
      ),
  ['redux/views/bad.ts', "import { createStore } from '../store/store.ts';"],
);
