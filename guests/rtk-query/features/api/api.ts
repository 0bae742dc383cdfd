// The one API. Each feature injects its endpoints into it. The service is an object and not a URL,
// so there is no base query, and each endpoint has a `queryFn`.

import { createApi, fakeBaseQuery, type BaseQueryApi } from '@reduxjs/toolkit/query/react';
import { describe } from '../../../../shared/model/text.ts';
import type { ChatService } from '../../../../shared/service/ChatService.ts';

interface Failure {
  readonly message: string;
}

export const api = createApi({
  baseQuery: fakeBaseQuery<Failure>(),
  keepUnusedDataFor: 0, // No app keeps a conversation that has closed.
  endpoints: () => ({}),
});

export function serviceOf({ extra }: { readonly extra: unknown }): ChatService {
  return extra as ChatService; // RTK Query cannot know the type of the store's extra argument.
}

/** Makes a `queryFn` of a service call. A `queryFn` must return its error, and not throw it. */
export function fromService<Arg, Result>(
  call: (service: ChatService, arg: Arg, signal: AbortSignal) => Promise<Result>,
) {
  return async (arg: Arg, queryApi: BaseQueryApi): Promise<{ data: Result } | { error: Failure }> => {
    try {
      const result = await call(serviceOf(queryApi), arg, queryApi.signal);
      return { data: result ?? (null as Result) }; // `data` may not be undefined, so a `void` result is null.
    } catch (error) {
      return { error: { message: describe(error) } };
    }
  };
}

/** A query keeps its last `error` while it tries again, and the alert should not stay that long. */
export function errorOf(query: { isError: boolean; error?: Partial<Failure> }): string | undefined {
  return query.isError ? query.error?.message : undefined;
}
