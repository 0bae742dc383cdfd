// Without the Navigation API, a page cannot ask what lies behind it in history. So each entry is given
// a note of the one before, in its state, where it lasts through a reload.

interface Note {
  readonly key: string;
  readonly previous?: { readonly key: string; readonly url: string };
}

/** Call before the router starts. */
export function rememberEntries(): void {
  if ('navigation' in window && navigation) return;
  const [push, replace] = [history.pushState.bind(history), history.replaceState.bind(history)];
  let current: Note['previous'];

  const noted = (state: unknown, note: Note): object => ({ ...Object(state), note });
  const next = (): Note => ({ key: `triptych:entry:${Math.random()}`, previous: current });
  function arrive(): void {
    // An entry without a note is new: the first, or one that was typed into the address bar.
    if (!noteNow()) replace(noted(history.state, next()), '');
    current = { key: noteNow()?.key ?? '', url: location.href };
  }

  history.pushState = (state: unknown, title, url) => {
    push(noted(state, next()), title, url);
    arrive();
  };
  history.replaceState = (state: unknown, title, url) => {
    const [note = next(), before] = [noteNow(), location.href];
    replace(noted(state, note), title, url);
    // The entry after this one has noted the old URL, and cannot be reached from here.
    if (location.href !== before) inSession((storage) => storage.setItem(note.key, location.href));
    arrive();
  };
  addEventListener('popstate', arrive);
  arrive();
}

/** The URL of the entry before this one, if it is of this page. */
export function rememberedUrl(): string | undefined {
  const previous = noteNow()?.previous;
  return previous && (inSession((storage) => storage.getItem(previous.key)) ?? previous.url);
}

function noteNow(): Note | undefined {
  return history.state?.note;
}

function inSession<T>(access: (storage: Storage) => T): T | undefined {
  try {
    return access(sessionStorage);
  } catch {
    return undefined; // The reader has blocked site data.
  }
}
