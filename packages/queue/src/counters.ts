import type { Redis } from "ioredis";

const GATHER_MILLISECONDS = 100;

/** Counters that all workers share, so that one scrape of the API covers them all. */
export class Counters {
  private readonly unsent = new Map<string, number>();

  constructor(
    private readonly redis: Redis,
    private readonly key: string,
  ) {}

  add(name: string, amount = 1): void {
    // Redis writes every change to disk, so they are gathered for a moment.
    if (this.unsent.size === 0) setTimeout(() => void this.send(), GATHER_MILLISECONDS).unref();
    this.unsent.set(name, (this.unsent.get(name) ?? 0) + amount);
  }

  async read(): Promise<Record<string, string>> {
    await this.send();
    return this.redis.hgetall(this.key);
  }

  /** A lost count is not worth a failed job, so this never throws. */
  async send(): Promise<void> {
    const commands = [...this.unsent].map(([name, amount]) => ["hincrbyfloat", this.key, name, amount]);
    this.unsent.clear();
    if (commands.length > 0) await Promise.allSettled([this.redis.pipeline(commands).exec()]);
  }
}
