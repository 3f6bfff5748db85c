import { chargeBytes } from "../runtime/budget.ts";
import { parseNumber } from "../values/numbers.ts";

const NUMBER = /\s*([-+]?(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?))?/iy;

/** A file held whole in memory. `save` hands its content back to the file system. */
export class OpenFile {
  isClosed = false;
  position = 0;
  content: string;
  readonly canRead: boolean;
  readonly canWrite: boolean;
  private readonly appends: boolean;
  private readonly save: (content: string) => boolean;
  private isSaved = true;

  constructor(content: string, mode: string, save: (content: string) => boolean) {
    this.content = content;
    this.canRead = mode.startsWith("r") || mode.includes("+");
    this.canWrite = !mode.startsWith("r") || mode.includes("+");
    this.appends = mode.startsWith("a");
    this.save = save;
  }

  write(bytes: string): void {
    const { content } = this;
    const at = this.appends ? content.length : this.position;
    chargeBytes(at === content.length ? bytes.length : Math.max(at, content.length) + bytes.length);
    if (at === content.length) this.content += bytes;
    else this.content = content.slice(0, at).padEnd(at, "\0") + bytes + content.slice(at + bytes.length);
    this.position = at + bytes.length;
    this.isSaved = false;
  }

  flush(): boolean {
    if (this.isSaved) return true;
    chargeBytes(this.content.length);
    this.isSaved = this.save(this.content);
    return this.isSaved;
  }

  readBytes(count: number): string | undefined {
    if (this.position >= this.content.length) return undefined;
    const bytes = this.content.slice(this.position, this.position + count);
    this.position += bytes.length;
    return bytes;
  }

  readLine(): string | undefined {
    const end = this.content.indexOf("\n", this.position);
    const line = this.readBytes(end < 0 ? Infinity : end - this.position);
    if (end >= 0) this.position++;
    return line;
  }

  readNumber(): number | undefined {
    NUMBER.lastIndex = this.position;
    const [whole, numeral] = NUMBER.exec(this.content) ?? [""];
    this.position += whole.length;
    return numeral === undefined ? undefined : parseNumber(numeral);
  }
}
