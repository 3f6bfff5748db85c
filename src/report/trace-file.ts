import { closeSync, openSync, writeFileSync } from "node:fs";
import { checkWritable, writing } from "./output-file.ts";
import type { TraceRecord } from "./trace.ts";

const MOST_BUFFERED = 1 << 16;
const LONGEST_WAIT_MILLISECONDS = 100;

/** Writes records as JSON lines while the run goes on, in whole ticks. */
export class TraceFile {
  private readonly descriptor: number;
  private buffered = "";
  private writtenAt = 0;

  constructor(private readonly file: string) {
    checkWritable("trace", file);
    this.descriptor = writing("trace", file, () => openSync(file, "w"));
  }

  add(records: TraceRecord[]): void {
    for (const record of records) this.buffered += `${JSON.stringify(record)}\n`;
    if (this.buffered.length > MOST_BUFFERED || Date.now() - this.writtenAt > LONGEST_WAIT_MILLISECONDS) this.write();
  }

  close(): void {
    try {
      this.write();
    } finally {
      closeSync(this.descriptor);
    }
  }

  private write(): void {
    const text = this.buffered;
    this.buffered = "";
    this.writtenAt = Date.now();
    if (text !== "") writing("trace", this.file, () => writeFileSync(this.descriptor, text));
  }
}
