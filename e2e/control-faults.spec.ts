import { expect, test } from '@playwright/test';
import { controlFaults } from './support/control-faults';

const STYLE = `<!doctype html><style>
  body { margin: 0; font: 16px sans-serif }
  button, select { display: block; width: 100px; height: 44px; flex: none; font: inherit }
  .over { position: fixed; top: 0; left: 0 }
  .short { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
  .overflow-y-auto { overflow-y: auto }
</style>`;
const USERS_TEXT = 'Pizzería de la Abuela Concepción';
const SAVE = '<button>Save</button>';
const gap = (height) => `<div style="height: ${height}px"></div>`;

const BROKEN = {
  covered: {
    'at its centre': `${SAVE}<p class=over style="margin: 17px 45px; padding: 5px"></p>`,
    'at one edge': `${SAVE}<p class=over style="margin: 0 92px; padding: 30px"></p>`,
    'by a bar that it cannot be scrolled clear of': `${gap(2000)}${SAVE}<p style="position: fixed; inset: auto 0 0; margin: 0; height: 20px"></p>`,
    'in the top dialog': `<div role=dialog></div><div role=dialog>${SAVE}<p class=over style="padding: 30px"></p></div>`,
  },
  clipped: {
    'by the side of the window': `<div style="margin-left: calc(100vw - 50px)">${SAVE}</div>`,
    'by the foot of the window': `<div class=over style="top: calc(100vh - 20px)">${SAVE}</div>`,
    'by a box that only a script can scroll': `<div style="height: 60px; overflow: hidden">${gap(90)}${SAVE}</div>`,
    'by a list that should only scroll down': `<div class=overflow-y-auto style="width: 80px">${SAVE}</div>`,
    'by a scroller with no room': `<div style="height: 20px; overflow: auto">${SAVE}</div>`,
  },
  cut: {
    'by an ellipsis in our words': '<button class=short>Save this order for later</button>',
    'with no ellipsis in users’ text': `<button class=short style="text-overflow: clip">${USERS_TEXT}</button>`,
    'by spilling out': '<button>Save this order for later in the evening</button>',
    'in the middle of a word':
      '<button style="overflow-wrap: anywhere">Desafortunadamente</button>',
    'in a select': '<select><option>As soon as possible</option></select>',
  },
  small: {
    'in height': '<button style="height: 43px">Save</button>',
    'in width': '<button style="width: 43px">+</button>',
    'as a checkbox with a low label': '<label><input type=checkbox> Paid</label>',
    'as a link by itself': '<p><a href=/help>Help</a></p>',
  },
};

const SOUND = {
  'far down a page and a list': `${gap(2000)}<div style="height: 99px; overflow: auto">${gap(500)}${SAVE}</div>`,
  'in the last of a row of panes': `<div style="display: flex; overflow: auto; scroll-snap-type: x mandatory">${`<div style="flex: 0 0 100%; scroll-snap-align: start">${SAVE}</div>`.repeat(3)}</div>`,
  'longer than its list, under a pinned head': `<div style="height: 200px; overflow: auto"><div style="position: sticky; top: 0; height: 30px"></div><button style="height: 900px">Save</button></div>`,
  'behind a dialog': `${SAVE}<div role=dialog class=over>${SAVE}</div>`,
  'with an ellipsis in users’ text': `<button class=short>${USERS_TEXT}</button>`,
  'with a large label':
    '<label style="display: block; height: 44px"><input type=checkbox> Paid</label>',
  'that is a link in a sentence': '<p>Read the <a href=/help>help</a> first.</p>',
};

async function faultsIn(page, html) {
  await page.setContent(STYLE + html);
  return page.evaluate(controlFaults, [USERS_TEXT]);
}

for (const [kind, pages] of Object.entries(BROKEN)) {
  test(`the inspector finds a control that is ${kind}`, async ({ page }) => {
    for (const [how, html] of Object.entries(pages))
      expect.soft(await faultsIn(page, html), how).toEqual([expect.stringMatching(`^${kind}: `)]);
  });
}

test('the inspector passes controls that are sound', async ({ page }) => {
  for (const [how, html] of Object.entries(SOUND))
    expect.soft(await faultsIn(page, html), how).toEqual([]);
});
