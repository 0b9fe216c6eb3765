import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import type { Db } from '../db/client';
import { newId } from '../ids';

const POLL_MS = 2 * SECOND_MS;
const PREFIX = 'message ';

/**
 * Passes rare messages to every server where NOTIFY cannot. Each is a row among the rate limits,
 * which expires and is tidied away as they are.
 */
export class PolledMessages {
  private readonly timer = setInterval(() => this.poll(), POLL_MS).unref();
  private heard = new Set<string>();
  private sending: Promise<unknown> = Promise.resolve();
  private reading: Promise<void> | undefined;

  constructor(
    private readonly db: Db,
    private readonly onMessage: (message: string) => void,
    private readonly onFault: (error: unknown) => void,
  ) {}

  tell(message: string): void {
    const key = `${PREFIX}${newId()} ${message}`;
    const data = { key, points: 0, expire: new Date(Date.now() + MINUTE_MS) };
    this.sending = this.sending.then(() => this.db.attempt.create({ data })).catch(this.onFault);
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    await Promise.all([this.sending, this.reading]);
  }

  private poll(): void {
    this.reading ??= this.read()
      .catch(this.onFault)
      .finally(() => (this.reading = undefined));
  }

  private async read(): Promise<void> {
    const rows = await this.db.attempt.findMany({ where: { key: { startsWith: PREFIX } } });
    const keys = rows.map(({ key }) => key);
    for (const key of keys) if (!this.heard.has(key)) this.onMessage(key.split(' ')[2] ?? '');
    this.heard = new Set(keys);
  }
}
