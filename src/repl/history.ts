import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const VERSION = 1;
export const HISTORY_SIZE = 1000;

/** The lines of earlier sessions, newest first. A file that is not ours to read is never written over. */
export class History {
  readonly lines: string[] = [];
  private file = process.env.DSTLAB_HISTORY ?? join(homedir(), ".dstlab_history");

  constructor(private readonly warn: (text: string) => void) {
    if (this.file === "") return;
    try {
      const { version, lines } = JSON.parse(readFileSync(this.file, "utf8"));
      if (version !== VERSION || !Array.isArray(lines)) throw new Error("it has another format");
      this.lines = lines.map(String);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") this.giveUp(error);
    }
  }

  save(lines: string[]): void {
    try {
      if (this.file !== "") writeFileSync(this.file, JSON.stringify({ version: VERSION, lines }), { mode: 0o600 });
    } catch (error) {
      this.giveUp(error);
    }
  }

  private giveUp(cause: unknown): void {
    this.warn(`history is not kept in ${this.file}: ${(cause as Error).message}. Set DSTLAB_HISTORY to another file.`);
    this.file = "";
  }
}
