import { expect } from 'vitest';
import { must } from '../support/api-client';
import { listSamples, readSample } from '../support/public-samples';
import { test } from '../support/server-test';

const at = (seconds) => new Date(seconds * 1000).toISOString();
const sixty = { lat: 60, lng: 30, at: at(1377177267) };

/** For a text file, one position for each line. */
const EXPECTED = {
  'owntracks/encrypted.json': [null],
  'owntracks/location-android-created-at.json': [
    { lat: 51, lng: 0, at: at(1709037003), speedMps: 0 },
  ],
  'owntracks/location-moving.json': [
    { lat: -25.762245, lng: 126.074502, at: at(1721896446), speedMps: 21.94 },
  ],
  'owntracks/location-poor-accuracy.json': [{ lat: 52.3153748, lng: 5.0408462, accuracyM: 1600 }],
  'owntracks/transition.json': [null],
  'traccar/json-client-9.json': [
    { lat: 37.4219983, lng: -122.084, at: '2025-06-15T13:45:12.862Z' },
  ],
  'traccar/json-moving.json': [
    { lat: -6.1148096, lng: 106.6837015, speedMps: 18.67, accuracyM: 3.8 },
  ],
  'traccar/json-unknown-speed-and-battery.json': [
    expect.not.objectContaining({ speedMps: expect.anything() }),
  ],
  'traccar/query-old-android-client.txt': [null],
  'traccar/query-strings.txt': [
    null,
    sixty,
    { lat: 42.06288, lng: -88.23412, at: '2016-01-27T18:55:47.000Z' },
    { lat: 42.06288, at: at(1442068686.579) },
    { lat: 49.60688, lng: 6.15788, at: '2014-06-04T09:10:11.000Z' },
    sixty,
    sixty,
    { lat: 60, lng: 30 },
    { lat: 41.666667, lng: -0.883333 },
    sixty,
    { lat: 40.7232948571, speedMps: 20.58 },
  ],
};

test.for(listSamples('owntracks', 'traccar'))(
  '%s gets the right reply and position',
  async (file, { shop }) => {
    const isJson = file.endsWith('.json');
    const positions = [];
    for (const message of isJson ? [readSample(file)] : readSample(file).trim().split('\n')) {
      const { id, phone, trackerUrl } = await shop.rider();
      const reply = await (isJson
        ? phone.post(trackerUrl, message)
        : phone.get(trackerUrl + message.slice(1)));
      expect([reply.status, String(reply.bytes)]).toEqual([
        200,
        file.startsWith('owntracks') ? '[]' : '',
      ]);
      positions.push((await must(shop.get(`/riders/${id}`))).position);
    }
    expect(positions).toMatchObject(EXPECTED[file]);
  },
);
