// The path at which a program that has installed the package reads a results file.

export { parseResults, RESULTS_VERSION, type Entry, type Records, type Results } from './results/Results.ts';
