import type { Finding } from "../check/index.ts";
import { colours, locationOf, printableLine } from "../world/index.ts";

const BAR_WIDTH = 20;
const MILLISECONDS_A_FRAME = 100;
/** Before this share is done, the time left would be a wild guess. */
const SHARE_FOR_ESTIMATE = 0.05;

/** On a terminal, a line with a bar and the time left, and above it each finding as it is found. */
export class CheckProgress {
  private readonly shown = new Set<string>();
  private start = { time: performance.now(), share: 0 };
  private share = 0;
  private drawnAt = 0;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  update(text: string, share = this.share): void {
    const now = performance.now();
    // Each run has a bar of its own.
    if (share < this.share || share === 0) this.start = { time: now, share };
    this.share = share;
    if (!this.stream.isTTY || (share > 0 && now - this.drawnAt < MILLISECONDS_A_FRAME)) return;
    this.drawnAt = now;
    const filled = Math.round(Math.min(1, share) * BAR_WIDTH);
    const done = share - this.start.share;
    const seconds = Math.ceil(((now - this.start.time) * Math.max(0, 1 - share)) / done / 1000);
    const left =
      done < SHARE_FOR_ESTIMATE
        ? ""
        : `up to ${seconds > 90 ? `${Math.round(seconds / 60)} min` : `${seconds} s`} left  `;
    const line = `[${"#".repeat(filled).padEnd(BAR_WIDTH, "-")}] ${left}${printableLine(text)}`;
    this.stream.write(`\r\x1b[K${line.slice(0, this.stream.columns - 1)}`);
  }

  found({ severity, file, line, message }: Finding): void {
    const text = printableLine(`${severity}: ${file ? `${locationOf({ file, line })}: ` : ""}${message}`);
    if (!this.stream.isTTY || this.shown.has(text)) return;
    this.shown.add(text);
    this.stream.write(`\r\x1b[K${colours.dim(`found ${text}`.slice(0, this.stream.columns - 1))}\n`);
    this.drawnAt = 0;
  }

  clear(): void {
    if (this.stream.isTTY) this.stream.write("\r\x1b[K");
  }
}
