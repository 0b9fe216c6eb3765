import { DOOR_JPEG_PATH } from '../../tests/support/doorstep';
import { click, fill, press, see, statesOf } from './steps';

const rider = statesOf('/r/[token]', ({ rider }) => rider.link);
const takePhoto = (page) => page.locator('[type=file]').setInputFiles(DOOR_JPEG_PATH);

export const DOORSTEP = {
  'at the door': rider(
    [
      press('rider.door.open'),
      click('[type=checkbox]'),
      takePhoto,
      see('[role=dialog] img'),
      fill('rider.door.tip', '999999999'),
      click('[type=submit]'),
      see('[role=dialog] [role=alert]'),
    ],
    'proof/DoorstepDialog',
  ),
};
