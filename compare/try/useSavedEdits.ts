import { useEffect, useState } from 'react';
import { describe } from '../../shared/model/text.ts';
import { parseEdits, type Edits } from './edits.ts';

const VERSION = 1;

interface Saved {
  readonly edits: Edits;
  readonly trouble?: string;
}

/** Edits that outlast a reload, and follow those made in another tab. With none saved, they are `start`. */
export function useSavedEdits(name: string, start: Edits): [Saved, (edits: Edits) => void] {
  const key = `triptych:try:${VERSION}:${name}`;
  const [first] = useState(start);
  const [saved, setSaved] = useState(() => read(key, first));
  useEffect(() => {
    const follow = (event: StorageEvent): void => {
      if (event.key === key) setSaved(read(key, first));
    };
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, [key, first]);

  function save(edits: Edits): void {
    try {
      if (Object.keys(edits.files).length === 0) localStorage.removeItem(key);
      else localStorage.setItem(key, JSON.stringify(edits));
      setSaved({ edits });
    } catch (error) {
      const advice = 'Download the patch before you leave.';
      setSaved({ edits, trouble: `This browser did not save your edits. ${describe(error)} ${advice}` });
    }
  }
  return [saved, save];
}

function read(key: string, start: Edits): Saved {
  try {
    const json = localStorage.getItem(key);
    try {
      return { edits: json === null ? start : parseEdits(json) };
    } catch {
      const aside = `${key}:unreadable`;
      localStorage.setItem(aside, json ?? '');
      return {
        edits: start,
        trouble: `Your saved edits cannot be read. They are kept in localStorage, as "${aside}".`,
      };
    }
  } catch {
    return { edits: start }; // The reader has blocked site data, and is told once there is something to save.
  }
}
