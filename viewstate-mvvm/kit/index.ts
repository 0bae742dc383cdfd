// The package's `mvvm` entry.

export * from './BaseViewModel.ts';
export * from './Coordinator.ts';
export * from './Flow.ts';
export type * from './History.ts';
export * from './MemoryHistory.ts';
export * from './Navigator.ts';
export * from './Router.ts';
export * from './Transition.ts';
export type * from './ViewModel.ts';
