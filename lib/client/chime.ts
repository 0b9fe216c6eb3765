const SAMPLE_RATE = 16_000;
const HEADER_BYTES = 44;
const NOTES = [
  { hertz: 880, startsAt: 0 },
  { hertz: 1319, startsAt: 0.18 },
];

function loudnessAt(seconds: number): number {
  return NOTES.reduce((sum, { hertz, startsAt }) => {
    const age = seconds - startsAt;
    return age < 0 ? sum : sum + 0.48 * Math.sin(2 * Math.PI * hertz * age) * Math.exp(-4 * age);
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
 * The new-order sound. It loops with its pause built in, since a background tab's timers stall,
 * and it keeps one element, since iOS allows sound element by element.
 */
export class Chime {
  private readonly audio = new Audio();
  private readonly silence = wavUrl(0.05, () => 0);
  private bell: string | undefined;

  /** Resolves to whether the browser allows sound. Playing silence is how that is found out. */
  async set(isRinging: boolean): Promise<boolean> {
    if (isRinging) this.bell ??= wavUrl(4, loudnessAt);
    this.audio.loop = isRinging;
    this.audio.src = (isRinging && this.bell) || this.silence;
    return this.audio.play().then(
      () => true,
      (error: DOMException) => error.name !== 'NotAllowedError',
    );
  }

  stop(): void {
    this.audio.pause();
  }
}
