const stroke = (value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }));

/** A real mouse and keyboard, as both kinds of WebDriver describe their actions. */
export function mouseAndKeys(perform) {
  const act = (type, actions) => perform([{ type, id: type, actions }]);
  return {
    moveMouse: ({ x, y }) => act('pointer', [{ type: 'pointerMove', x, y }]),
    pressMouse: () => act('pointer', [{ type: 'pointerDown', button: 0 }]),
    releaseMouse: () => act('pointer', [{ type: 'pointerUp', button: 0 }]),
    type: (text) => act('key', [...text].flatMap(stroke)),
  };
}
