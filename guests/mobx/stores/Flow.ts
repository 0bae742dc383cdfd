/**
 * A flow is MobX's async action: a generator that has `yield` where an async function has `await`. MobX runs each
 * step as an action, and returns a promise. TypeScript cannot infer what a `yield` gives back, so this type says it.
 */
export type Flow<Reply, Result = void> = Generator<Promise<Reply>, Result, Reply>;
