import { expect } from '@playwright/test';

/** Expects pieces of an element's text to be drawn in this order from left to right. */
export async function expectLeftToRight(locator, pieces) {
  for (const piece of pieces) await expect(locator).toContainText(piece);
  const drawn = await locator.evaluate((element, pieces) => {
    const leftOf = (piece) => {
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) {
        const start = walker.currentNode.textContent.indexOf(piece);
        if (start < 0) continue;
        const range = new Range();
        range.setStart(walker.currentNode, start);
        range.setEnd(walker.currentNode, start + piece.length);
        return range.getBoundingClientRect().left;
      }
      throw new Error(`"${piece}" is split over several nodes.`);
    };
    return pieces.toSorted((a, b) => leftOf(a) - leftOf(b));
  }, pieces);
  expect(drawn).toEqual(pieces);
  expect(await locator.textContent()).not.toMatch(/\p{Bidi_Control}/u);
}
