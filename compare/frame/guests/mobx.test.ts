import { makeAutoObservable, runInAction } from 'mobx';
import { expect, test } from 'vitest';
import { modelsAmong } from './mobx.ts';

class Shelf {
  books = [{ title: 'Emma' }];
  loans = new Map([['Emma', 'Kofi']]);
  constructor(readonly owner) {
    makeAutoObservable(this, { owner: false }, { autoBind: true });
  }
  lend = () => this.loans.clear();
  clear() {
    this.books = [];
  }
  get titles() {
    return this.books.map(({ title }) => title);
  }
}

class ShelfViewModel {
  shelf = new Shelf(this);
  constructor() {
    makeAutoObservable(this);
  }
}

test('models are listed once, and a value is a new object only if it has changed, even in place', () => {
  const viewModel = new ShelfViewModel();
  const [top, before, ...rest] = modelsAmong([{}, viewModel]);
  expect([top.kind, before.kind, before.depth, rest]).toEqual(['view model', 'store', 1, []]);
  for (const [name, value] of modelsAmong([viewModel])[1].values) expect(value).toBe(before.values.get(name));

  runInAction(() => (viewModel.shelf.books[0].title = 'Persuasion'));
  const after = modelsAmong([viewModel])[1];
  expect(Object.fromEntries(after.values)).toEqual({
    books: [{ title: 'Persuasion' }],
    loans: { Emma: 'Kofi' },
    'titles (computed)': ['Persuasion'],
  });
  expect(before.values.get('books')).toEqual([{ title: 'Emma' }]);
  expect(after.values.get('loans')).toBe(before.values.get('loans'));
});
