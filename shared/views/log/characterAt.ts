/** The first character in `element` that is not above `y` in the window. It can be found again after a re-wrap. */
export function characterAt(element: Element, y: number): Range | undefined {
  const range = document.createRange();
  const reaches = (node: Node, from: number, to: number): boolean => {
    range.setStart(node, from);
    range.setEnd(node, to);
    return range.getBoundingClientRect().bottom > y;
  };

  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    let [low, high] = [0, text.nodeValue?.length ?? 0];
    if (!reaches(text, low, high)) continue;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (reaches(text, low, middle)) high = middle;
      else low = middle;
    }
    reaches(text, low, high);
    return range;
  }
  return undefined;
}
