import type { App } from './context';

// Next loads its own copies of these modules, so the command passes the app to routes in a global.
const holder = globalThis as { ticketrail?: App };

export function provideApp(app: App): void {
  holder.ticketrail = app;
}

export function currentApp(): App {
  if (!holder.ticketrail) throw new Error('Start the server with `npm start` or `npm run dev`.');
  return holder.ticketrail;
}
