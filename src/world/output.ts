import { toText } from "../vm/index.ts";
import { printable } from "./errors/printable.ts";
import type { WorldOptions } from "./options.ts";

/** Where a world's text goes. */
export class Output {
  /** A # field is hidden from snapshots, so a world that is put back does not repeat itself. */
  readonly #warnings = new Set<string>();

  constructor(private readonly options: WorldOptions) {}

  write(bytes: string): void {
    const buffer = Buffer.from(bytes, "latin1");
    if (this.options.stdout) this.options.stdout(buffer);
    else process.stdout.write(buffer);
  }

  /** For `io.write`, which a mod can call: other bytes pass, and control characters are spelled out. */
  writeSafely(bytes: string): void {
    this.write(bytes.replace(/[^\t\n\x20-\x7e\x80-\xff]|\xc2[\x80-\x9f]/g, (control) => printable(toText(control))));
  }

  log(bytes: string): void {
    const line = toText(bytes).trimEnd();
    if (this.options.log) this.options.log(line);
    else process.stderr.write(`${printable(line)}\n`);
  }

  warn(text: string): void {
    if (this.#warnings.has(text)) return;
    this.#warnings.add(text);
    if (this.options.warn) this.options.warn(text);
    else process.stderr.write(`warning: ${printable(text)}\n`);
  }
}
