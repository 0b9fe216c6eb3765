const SAMPLE_RATE = 16_000;
const HEADER_BYTES = 44;
/** A sound that never starts must not keep the next one waiting. */
const LONGEST_START_MS = 2000;

interface Tune {
  seconds: number;
  /** How quickly each note dies away. */
  decay: number;
  notes: { hertz: number; startsAt: number }[];
}

/** Two rising bells for a new order, and four quick falling beeps for a change to one. */
const TUNES = {
  order: {
    seconds: 4,
    decay: 4,
    notes: [
      { hertz: 880, startsAt: 0 },
      { hertz: 1319, startsAt: 0.18 },
    ],
  },
  change: {
    seconds: 3,
    decay: 18,
    notes: [1568, 1047, 1568, 1047].map((hertz, index) => ({ hertz, startsAt: index * 0.16 })),
  },
} satisfies Record<string, Tune>;

export type Sound = keyof typeof TUNES;

function loudnessAt({ notes, decay }: Tune, seconds: number): number {
  return notes.reduce((sum, { hertz, startsAt }) => {
    const age = seconds - startsAt;
    return age < 0
      ? sum
      : sum + 0.48 * Math.sin(2 * Math.PI * hertz * age) * Math.exp(-decay * age);
  }, 0);
}

/** Mono 16-bit PCM. */
function wavUrl(seconds: number, sampleAt: (seconds: number) => number): string {
  const samples = Int16Array.from(
    { length: seconds * SAMPLE_RATE },
    (_, index) => sampleAt(index / SAMPLE_RATE) * 0x7fff,
  );
  const size = samples.byteLength;
  const words = (...values: number[]): Uint32Array<ArrayBuffer> => Uint32Array.from(values);
  const format = words(16, 0x0001_0001, SAMPLE_RATE, SAMPLE_RATE * 2, 0x0010_0002);
  const parts = [
    'RIFF',
    words(size + HEADER_BYTES - 8),
    'WAVEfmt ',
    format,
    'data',
    words(size),
    samples,
  ];
  return URL.createObjectURL(new Blob(parts, { type: 'audio/wav' }));
}

/**
 * Plays one sound at a time. It loops with its pause built in, since a background tab's timers stall,
 * and it keeps one element, since iOS allows sound element by element.
 */
export class Chime {
  // Nothing loads until it may play, so that `starting` covers every load.
  private readonly audio = Object.assign(new Audio(), { preload: 'none' });
  private readonly silence = wavUrl(0.05, () => 0);
  private readonly recordings: Partial<Record<Sound, string>> = {};
  /** WebKit on Linux can freeze the page for good if a sound is replaced while it is loading. */
  private starting: Promise<unknown> | null = null;
  private requests = 0;

  /** Resolves to whether the browser allows sound. Playing silence is how that is found out. */
  async set(sound: Sound | null): Promise<boolean> {
    const request = ++this.requests;
    // Awaited only if need be: iOS wants play() called in the tap itself.
    if (this.starting) await this.starting;
    if (request !== this.requests) return true;
    this.audio.loop = sound !== null;
    this.audio.src = sound ? this.recordingOf(sound) : this.silence;
    const isAllowed = this.audio.play().then(
      () => true,
      (error: DOMException) => error.name !== 'NotAllowedError',
    );
    const patience = new Promise((resolve) => setTimeout(resolve, LONGEST_START_MS));
    this.starting = Promise.race([isAllowed, patience]).then(() => (this.starting = null));
    return isAllowed;
  }

  async stop(): Promise<void> {
    const request = ++this.requests;
    if (this.starting) await this.starting;
    if (request === this.requests) this.audio.pause();
  }

  private recordingOf(sound: Sound): string {
    const tune = TUNES[sound];
    return (this.recordings[sound] ??= wavUrl(tune.seconds, (seconds) =>
      loudnessAt(tune, seconds),
    ));
  }
}
