import { must } from './api-client';
import { mockService } from './mock-service';

export const TWILIO = {
  provider: 'twilio',
  accountSid: 'AC0123',
  authToken: 'twilio-token',
  from: '+15005550006',
};
export const ACCEPTED = { status: 201, body: { sid: 'SM1', status: 'queued' } };
export const ANA = { name: 'Ana Ruiz', phone: '612 345 678' };

/** Connects a location to a stand-in for Twilio. */
export async function connectTwilio(shop, settings) {
  const twilio = await mockService(() => ACCEPTED);
  await must(shop.put('/texts', { ...TWILIO, apiUrl: twilio.origin, ...settings }));
  const field = (name) => () =>
    twilio.requests.map(({ body }) => new URLSearchParams(body).get(name));
  return Object.assign(twilio, { bodies: field('Body'), numbers: field('To') });
}

/** The texts in an order's history. */
export async function textsOf(shop, order) {
  return (await shop.read(order)).history.flatMap(({ text }) => text ?? []);
}
