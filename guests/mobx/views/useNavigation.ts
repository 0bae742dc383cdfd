import { useEffect, useState } from 'react';
import { useNavigate } from 'react-router';
import { navigationBy, type Navigation } from '../../../shared/browser/navigation.ts';

/** Functions that never change, so that memoised rows can take them. */
export function useNavigation(): Navigation {
  // `navigate` changes with the URL only for the sake of relative paths. Ours are absolute, so the first will do.
  const navigate = useNavigate();
  const [navigation] = useState(() => navigationBy(navigate));
  useEffect(() => navigation.mount(), [navigation]);
  return navigation;
}
