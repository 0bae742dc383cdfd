import { SyntaxKind } from 'ts-morph';
import { bring, comeFrom, match } from './query/predicates.ts';
import { rule } from './testing/rule.ts';

rule(
  'Model-View has no store',
  (code) => {
    const app = code.production('model-view');
    app
      .imports()
      .must(comeFrom('model-view', 'shared', 'react', 'react-router'), 'It needs no state library.');
    app
      .imports()
      .mustNot(bring('useSyncExternalStore', 'createContext'), 'State lives in views, and moves by props.');
    app.functions().mustNot(match(/store/i), 'State lives in views.');
  },
  ['model-view/bad.ts', "import { create } from 'zustand';"],
  ['model-view/bad.ts', "import { useSyncExternalStore } from 'react';"],
  ['model-view/bad.ts', 'export const createStore = () => ({});'],
);

rule(
  'Model-View has no view model',
  (code) => {
    const app = code.production('model-view');
    app
      .files()
      .mustNot(
        ({ node }) => !!node.getFirstDescendantByKind(SyntaxKind.ClassDeclaration),
        'No object stands between a view and the service.',
      );
    app.functions().mustNot(match(/viewmodel/i), 'A view does its own work.');
  },
  ['model-view/bad.ts', 'export class ChatPresenter {}'],
  ['model-view/bad.ts', 'export function useChatViewModel() {}'],
);
