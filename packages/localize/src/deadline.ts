import { InputError, type WorkOptions } from "@hq/complex";
import { checkpoint, countdown } from "@hq/complex/internal";

const EXPIRED = Symbol("expired");

/** A time limit. Asking it also reports progress, in seconds, and notices a cancellation. */
export class Deadline {
  readonly secondsLeft: () => number;

  constructor(
    private readonly seconds: number,
    private readonly options: WorkOptions = {},
  ) {
    if (typeof seconds !== "number" || !(seconds >= 0))
      throw new InputError(`the time limit must be a number of seconds from 0, not ${seconds}`);
    this.secondsLeft = countdown(seconds);
  }

  readonly expired = (): boolean => {
    const left = this.secondsLeft();
    checkpoint(this.options, "localizing", Math.floor(this.seconds - left) || 0, Math.ceil(this.seconds));
    return left === 0;
  };

  /** A limit that ends when a share of the time left here is used. */
  share(fraction: number): Deadline {
    return new Deadline(this.secondsLeft() * fraction, this.options);
  }

  /** Runs work that reports progress, and gives undefined if the time ends first. */
  attempt<T>(work: (options: WorkOptions) => T): T | undefined {
    try {
      return work({
        onProgress: () => {
          if (this.expired()) throw EXPIRED;
        },
      });
    } catch (error) {
      if (error === EXPIRED) return undefined;
      throw error;
    }
  }
}
