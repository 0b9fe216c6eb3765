import { api } from './api';
import { urlOf } from './api-request';

/** Reports a position to the server that served this page, whatever host the tracker link names. */
export function sendPosition(trackerUrl: string, report: object): void {
  const token = trackerUrl.slice(trackerUrl.lastIndexOf('/') + 1);
  const { method } = api.links.trackByPost;
  // A point that is lost is not worth keeping: the next one is better.
  fetch(urlOf(api.links.trackByPost, { token }), { method, body: JSON.stringify(report) }).catch(
    () => {},
  );
}
