import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Chime } from '@/lib/client/chime';

let audio;

/** An element whose sounds go on loading until the test says that they have started. */
class SlowAudio {
  plays = [];
  paused = true;
  constructor() {
    audio = Object.assign(this);
  }
  play() {
    this.paused = false;
    return new Promise((start) => this.plays.push({ src: this.src, loop: this.loop, start }));
  }
  pause() {
    this.paused = true;
  }
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('Audio', SlowAudio);
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a sound that is loading is not replaced until it has started, and then by the latest', async () => {
  const chime = new Chime();
  chime.set(null);
  expect(audio.plays).toHaveLength(1);
  chime.stop();
  chime.set(null);
  chime.set('order');
  await vi.advanceTimersByTimeAsync(100);
  expect(audio).toMatchObject({ src: audio.plays[0].src, paused: false });

  audio.plays[0].start();
  await vi.advanceTimersByTimeAsync(0);
  expect(audio.plays.map(({ loop }) => loop)).toEqual([false, true]);
  expect(audio.paused).toBe(false);
});

test('a sound that is stopped while it loads does not go on, and nor does one that waits', async () => {
  const chime = new Chime();
  chime.set('order');
  chime.set('change');
  chime.stop();
  audio.plays[0].start();
  await vi.advanceTimersByTimeAsync(0);
  expect([audio.plays.length, audio.paused]).toEqual([1, true]);
});

test('a sound that never starts does not silence the next', async () => {
  const chime = new Chime();
  chime.set(null);
  chime.set('order');
  await vi.advanceTimersByTimeAsync(2000);
  expect(audio.plays.map(({ loop }) => loop)).toEqual([false, true]);
});
