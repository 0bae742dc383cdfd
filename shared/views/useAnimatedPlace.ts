import { useEffect, useState } from 'react';
import { depthOf, type Place } from '../model/place.ts';
import { animate, canAnimate } from './animate.ts';

/** The place to draw. For a push or a pop it trails by a frame, while the browser pictures the old screen. */
export function useAnimatedPlace(place: Place): Place {
  const [shown, setShown] = useState(place);
  const rise = depthOf(place) - depthOf(shown);
  const animation = rise === 0 || !canAnimate() ? undefined : rise > 0 ? 'push' : 'pop';
  if (shown !== place && !animation) setShown(place);
  useEffect(() => {
    if (animation) animate(animation, () => setShown(place));
  }, [animation, place]);
  return shown;
}
