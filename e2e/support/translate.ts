/**
 * Runs in the page. It does to each text what a browser's translation does, now and whenever one appears:
 * swaps the text node for elements. The words stay, so a translated page can be compared with a plain one.
 */
export function translatePage() {
  function translate() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      if (!text.data.trim() || text.parentElement.closest('font, textarea, option, script, [translate=no]'))
        continue;
      const font = document.createElement('font');
      font.appendChild(document.createElement('font')).textContent = text.data;
      text.replaceWith(font);
    }
  }
  new MutationObserver(translate).observe(document.body, { subtree: true, childList: true });
  translate();
}
