/** How many colours `bench/report/report.css` has. */
const CHOSEN = 6;
/** Steps of this size around the colour wheel never repeat, and stay far apart. */
const GOLDEN_ANGLE = 137.5;

/** The CSS colour of the app at this place in the list, however long the list is. */
export function appColour(index: number): string {
  if (index < CHOSEN) return `var(--app-${index}, currentColor)`;
  const hue = (325 + (index - CHOSEN) * GOLDEN_ANGLE) % 360;
  return `var(--app-${index}, light-dark(oklch(0.47 0.14 ${hue}), oklch(0.82 0.12 ${hue})))`;
}
