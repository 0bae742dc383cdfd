import { LIMITS } from '../shared/model/limits.ts';

export const MB = 1_000_000;

/** What the server allows, beside the limits of every app. docs/server.md lists them. */
export const SERVER_LIMITS = {
  bodyBytes: 1 * MB,
  datasetBytes: LIMITS.fileMB * MB,
  nameLength: 40,
  people: 1000,
  /** For each person. */
  sessions: 20,
  sockets: 20,
  requests: 500,
  labRequests: 10_000,
  windowMs: 10_000,
  /** What may wait for one socket, and what a returning one may have missed. */
  backlogBytes: 4 * MB,
  eventsKept: 100_000,
};
