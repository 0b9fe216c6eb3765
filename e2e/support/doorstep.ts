import { button, card } from './board';

/** On the rider's page: opens an order's doorstep dialog, and fills in what is given. */
export async function fillDoorstep(phone, order, { isLeftAtDoor, photo, tip, paidBy, note } = {}) {
  await button(card(phone, order), 'Photo, tip or note').tap();
  const dialog = phone.getByRole('dialog');
  if (isLeftAtDoor) await dialog.getByLabel('Left at the door').tap();
  if (photo) await takePhoto(dialog, photo);
  if (tip) await dialog.getByLabel('Tip').fill(tip);
  if (paidBy) await dialog.getByRole('radio', { name: paidBy }).tap();
  if (note) await dialog.getByLabel('Note').fill(note);
  return dialog;
}

export async function takePhoto(dialog, file) {
  await dialog.getByLabel('Take a photo').setInputFiles(file);
  await dialog.getByRole('img', { name: 'Your photo' }).waitFor();
}

/** For example `deliverAtDoor(phone, order, { tip: '2.50', paidBy: 'By card' })`. */
export async function deliverAtDoor(phone, order, said) {
  const dialog = await fillDoorstep(phone, order, said);
  await button(dialog, 'Delivered').tap();
  await dialog.waitFor({ state: 'hidden' });
}
