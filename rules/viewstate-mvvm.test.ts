import { conformTo } from './query/conformance.ts';
import { beDeclaredIn, beIn, comeFrom } from './query/predicates.ts';
import type { Query } from './query/Scope.ts';
import { either } from './query/Selection.ts';
import { rule } from './testing/rule.ts';

const APP = 'viewstate-mvvm';
const [KIT, VIEWS, VIEW_MODELS, COORDINATORS] = ['kit', 'views', 'view-models', 'coordinators'].map(
  (folder) => `${APP}/${folder}`,
);
const REACT = ['react', 'react-dom', 'react-router', `${KIT}/react`];

const ViewModel = (code: Query) => code.production(KIT).interfaces().named('ViewModel');
const Coordinator = (code: Query) => code.production(KIT).classes().named('Coordinator');

rule(
  'Every class named …ViewModel conforms to ViewModel',
  (code) =>
    code
      .production(APP)
      .classes()
      .named(/.ViewModel$/)
      .must(conformTo(ViewModel(code)), 'Views can bind to nothing else.'),
  [`${VIEW_MODELS}/bad.ts`, 'interface ViewModel {} export class FakeViewModel implements ViewModel {}'],
);

rule(
  'Every class named …Coordinator conforms to Coordinator',
  (code) =>
    code
      .production(APP)
      .classes()
      .named(/.Coordinator$/)
      .must(conformTo(Coordinator(code)), 'Only then is it disposed with the tree.'),
  [
    `${COORDINATORS}/bad.ts`,
    "import { Flow } from '../kit/Flow.ts'; export class HalfCoordinator extends Flow {}",
  ],
);

rule(
  'View models live in one folder',
  (code) =>
    code
      .production(APP)
      .classes()
      .outside(KIT)
      .where('that are view models', conformTo(ViewModel(code)))
      .must(beIn(VIEW_MODELS), 'The rules below find them there.'),
  [
    `${VIEWS}/bad.ts`,
    "import { BaseViewModel } from '../kit/BaseViewModel.ts'; export class Stowaway extends BaseViewModel {}",
  ],
);

rule(
  'View models import no React, React Router or view',
  (code) =>
    code
      .production(VIEW_MODELS)
      .imports()
      .mustNot(comeFrom(...REACT, VIEWS, 'shared/views'), 'They must run, and be tested, without a DOM.'),
  [`${VIEW_MODELS}/bad.ts`, "import 'react-router';"],
  [`${VIEW_MODELS}/bad.ts`, "import { AppView } from '../views/AppView.tsx';"],
);

rule(
  'Views import no service and no concrete view model',
  (code) =>
    code
      .production(VIEWS)
      .imports()
      .mustNot(
        comeFrom('shared/service', 'shared/lab', VIEW_MODELS, COORDINATORS),
        'A view depends on ViewModel<State, Input> alone.',
      ),
  [`${VIEWS}/bad.ts`, "import type { ChatService } from '../../shared/service/ChatService.ts';"],
  [`${VIEWS}/bad.ts`, "import type { ComposerViewModel } from '../view-models/ComposerViewModel.ts';"],
);

rule(
  'Only coordinators create view models',
  (code) =>
    code
      .production(APP)
      .creations()
      .where('of view models', beDeclaredIn(VIEW_MODELS))
      .must(beIn(COORDINATORS), 'Whoever creates one must dispose of it.'),
  [`${VIEW_MODELS}/bad.ts`, "import { ComposerViewModel as Box } from './ComposerViewModel.ts'; new Box();"],
);

rule(
  'The kit imports nothing of chat, and its core no React',
  (code) =>
    code
      .production(KIT)
      .imports()
      .must(
        either(comeFrom(KIT), (item) => beIn(`${KIT}/react`)(item) && comeFrom(...REACT)(item)),
        'It could be copied into any app.',
      ),
  [`${KIT}/bad.ts`, "import type { Chat } from '../../shared/model/chat.ts';"],
  [`${KIT}/bad.ts`, "import 'react';"],
);
