/**
 * Lists the controls that are covered, clipped, cut short or under 44 px, as "kind: control (why)".
 * While a menu or a dialog is open, only the topmost one is inspected. Only `userTexts` may end in
 * an ellipsis. Playwright sends this function to the page, so it can use nothing outside itself.
 */
export async function controlFaults(userTexts = []) {
  const MIN_PX = 44;
  const SLACK_PX = 1;
  const EDGE_INSET_PX = 3;
  const CENTRE_AND_EDGES = [
    [0.5, 0.5],
    [0, 0.5],
    [1, 0.5],
    [0.5, 0],
    [0.5, 1],
  ];
  const ROLES = 'button link option tab switch checkbox radio slider'.split(' ');
  const CONTROLS = `a[href], button, input, select, textarea, summary, [role^=menuitem], [data-order-id][tabindex], ${ROLES.map((role) => `[role=${role}]`)}`;
  const AXES = [
    { from: 'left', to: 'right', overflow: 'overflowX', scroll: 'scrollLeft' },
    { from: 'top', to: 'bottom', overflow: 'overflowY', scroll: 'scrollTop' },
  ];
  const root = document.documentElement;
  const style = (element) => getComputedStyle(element);
  const boxOf = (element) => element.getBoundingClientRect().toJSON();
  const isUsers = (text) => userTexts.some((userText) => text.includes(userText));
  const sticksOut = (inner, outer, { from, to }, slack = SLACK_PX) =>
    inner[from] < outer[from] - slack || inner[to] > outer[to] + slack;

  function nameOf(element) {
    const name = element.ariaLabel || element.labels?.[0]?.textContent || element.textContent;
    return `${element.localName} "${name.trim().slice(0, 40)}"`;
  }

  function isShown(element) {
    if (!element.checkVisibility({ visibilityProperty: true })) return false;
    for (let at = element; at; at = at.parentElement)
      if (style(at).clipPath === 'inset(50%)') return false; // For screen readers only.
    return true;
  }

  async function comeToRest() {
    await document.fonts.ready;
    for (let before, stillFrames = 0; stillFrames < 3;) {
      await new Promise(requestAnimationFrame);
      const now = JSON.stringify([...document.querySelectorAll(CONTROLS)].map(boxOf));
      stillFrames = now === before ? stillFrames + 1 : 0;
      before = now;
    }
  }

  /** The ancestors that can clip an element, innermost first. The root stands for the window. */
  function framesOf(element) {
    const { position } = style(element);
    const parent = position === 'absolute' ? element.offsetParent : element.parentElement;
    if (position === 'fixed' || !parent || parent === document.body) return [root];
    return [parent, ...framesOf(parent)];
  }

  function viewOf(frame) {
    const { left, top } = frame === root ? { left: 0, top: 0 } : boxOf(frame);
    const [x, y] = [left + frame.clientLeft, top + frame.clientTop];
    return { left: x, top: y, right: x + frame.clientWidth, bottom: y + frame.clientHeight };
  }

  const clips = (frame, axis) => frame === root || style(frame)[axis.overflow] !== 'visible';

  /** Whether a person is meant to scroll it. CSS lets `overflow-y-auto` scroll sideways by accident. */
  function scrolls(frame, axis) {
    if (axis.from === 'left' && (frame === root || frame.matches('[class*=overflow-y-]')))
      return false;
    if (frame === root) return style(document.body).overflowY !== 'hidden';
    return ['auto', 'scroll'].includes(style(frame)[axis.overflow]);
  }

  const middleOf = (box, { from, to }) => (box[from] + box[to]) / 2;
  const scrolled = new Map();

  /** Scrolls a part of the target, which `partOf` finds afresh each time, as near the middle as it goes. */
  function scrollToMiddle(target, partOf) {
    for (const frame of framesOf(target)) {
      for (const axis of AXES.filter((axis) => scrolls(frame, axis))) {
        if (!scrolled.has(frame)) scrolled.set(frame, [frame.scrollLeft, frame.scrollTop]);
        frame[axis.scroll] += middleOf(partOf(target), axis) - middleOf(viewOf(frame), axis);
      }
    }
  }

  /** The middle of a box that wraps round a line's end may lie outside it, so the first piece counts. */
  const firstBoxOf = (target) => target.getClientRects()[0].toJSON();

  function clipFault(target) {
    scrollToMiddle(target, firstBoxOf);
    const box = firstBoxOf(target);
    for (const frame of framesOf(target)) {
      const view = viewOf(frame);
      for (const axis of AXES.filter((axis) => clips(frame, axis))) {
        const { from, to } = axis;
        const room = view[to] - view[from];
        // What is longer than its scroller, such as a long card, is judged by the part in view.
        if (scrolls(frame, axis) && room >= MIN_PX && box[to] - box[from] > room)
          Object.assign(box, { [from]: view[from], [to]: view[to] });
        if (sticksOut(box, view, axis))
          return ['clipped', `by ${frame === root ? 'the window' : nameOf(frame)}`];
      }
    }
  }

  async function coverFault(target) {
    for (const [across, down] of CENTRE_AND_EDGES) {
      const spotOf = () => {
        const { left, top, width, height } = firstBoxOf(target);
        const x = left + EDGE_INSET_PX + across * (width - 2 * EDGE_INSET_PX);
        const y = top + EDGE_INSET_PX + down * (height - 2 * EDGE_INSET_PX);
        return { left: x, right: x, top: y, bottom: y };
      };
      const hit = () => document.elementFromPoint(spotOf().left, spotOf().top) ?? root;
      // A pinned head may lie over a long control, and a scroll may bring a bar that asks for another.
      for (let tries = 0; tries < 2 && !target.contains(hit()); tries++) {
        scrollToMiddle(target, spotOf);
        await comeToRest();
      }
      if (!target.contains(hit()))
        return ['covered', `by ${nameOf(hit().closest(CONTROLS) ?? hit())}`];
    }
  }

  const isInline = (node) =>
    node instanceof Text || (node instanceof Element && style(node).display === 'inline');

  /** Whether it flows in a line with other words, which set its height. */
  function isInSentence(element) {
    if (!isInline(element)) return false;
    const others = [...element.parentNode.childNodes].filter((node) => node !== element);
    return (
      others.some((node) => isInline(node) && node.textContent.trim()) ||
      isInSentence(element.parentElement)
    );
  }

  function sizeFault(target) {
    if (target.localName === 'a' && isInSentence(target)) return;
    const { width, height } = boxOf(target);
    if (Math.round(Math.min(width, height)) < MIN_PX)
      return ['small', `${Math.round(width)}×${Math.round(height)}`];
  }

  function rectsOf(node, start = 0, length = node.length) {
    const range = new Range();
    range.setStart(node, start);
    range.setEnd(node, start + length);
    return [...range.getClientRects()].filter(({ width }) => width > 0);
  }

  function isCutOff(node, target) {
    const [across, down] = AXES;
    // A font's box is taller than a tight line, so a line may stick out by a quarter.
    const spills = (box) =>
      rectsOf(node).some(
        (rect) => sticksOut(rect, box, across) || sticksOut(rect, box, down, rect.height / 4),
      );
    for (let at = node.parentElement; ; at = at.parentElement) {
      const { textOverflow, webkitLineClamp, overflowX } = style(at);
      if ((at === target || overflowX !== 'visible') && spills(boxOf(at))) {
        const hasEllipsis = textOverflow === 'ellipsis' || webkitLineClamp !== 'none';
        return !(hasEllipsis && isUsers(at.textContent));
      }
      if (at === target) return false;
    }
  }

  const breaksWord = (node) =>
    !isUsers(node.data) &&
    [...node.data.matchAll(/\p{L}+/gu)].some(
      ({ 0: word, index }) => rectsOf(node, index, word.length).length > 1,
    );

  function choiceFault(select) {
    const text = select.selectedOptions[0]?.text ?? '';
    const { fontSize, fontFamily, paddingLeft, paddingRight } = style(select);
    const pen = new OffscreenCanvas(1, 1).getContext('2d');
    pen.font = `${fontSize} ${fontFamily}`;
    const room = select.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    if (!isUsers(text) && pen.measureText(text).width > room + SLACK_PX) return ['cut', text];
  }

  function labelFault(control, target) {
    if (control.localName === 'select') return choiceFault(control);
    const walker = document.createTreeWalker(target, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      if (isShown(node.parentElement) && (isCutOff(node, target) || breaksWord(node)))
        return ['cut', node.data.slice(0, 40)];
    }
  }

  async function inspect(control) {
    const isTicked = control.matches('[type=checkbox], [type=radio], [type=file]');
    const target = control.closest('label') ?? ((isTicked && control.labels[0]) || control);
    if (!isShown(target) || target.closest('[inert], [aria-hidden=true]')) return [];
    // A skip link comes into the window only while it has the focus.
    const isSkipLink = control.matches('a[href^="#"]') && boxOf(control).bottom < 0;
    if (isSkipLink) control.focus({ preventScroll: true });
    const faults = [
      clipFault(target) ?? (await coverFault(target)),
      sizeFault(target),
      labelFault(control, target),
    ];
    if (isSkipLink) control.blur();
    return faults.filter(Boolean).map(([kind, why]) => `${kind}: ${nameOf(control)} (${why})`);
  }

  // An open menu follows its button, which a new size may have left out of view.
  document
    .querySelector('[aria-haspopup=menu][aria-expanded=true]')
    ?.scrollIntoView({ block: 'nearest' });
  await comeToRest();
  const layer = [...document.querySelectorAll('[role=dialog], [role=menu]')].findLast(isShown);
  const faults = [];
  for (const control of (layer ?? document).querySelectorAll(CONTROLS))
    faults.push(...(await inspect(control)));
  for (const [frame, place] of scrolled) frame.scrollTo(...place);
  return [...new Set(faults)];
}
