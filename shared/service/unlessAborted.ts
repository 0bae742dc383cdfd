export async function unlessAborted<T>(read: Promise<T>, signal?: AbortSignal): Promise<T> {
  const result = await read;
  signal?.throwIfAborted();
  return result;
}
