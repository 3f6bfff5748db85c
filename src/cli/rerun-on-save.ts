import { existsSync, fstatSync, type Stats } from "node:fs";
import { basename, resolve } from "node:path";
import { watch } from "chokidar";
import { printableLine } from "../world/errors/printable.ts";
import { exitCodeAfter } from "./exit-code.ts";

export interface WatchedFiles {
  /** Files and folders. */
  paths: string[];
  /** What the run itself writes. */
  ignore?: string[];
}

/** An editor saves in several steps, and "save all" writes several files. */
const QUIET_MILLISECONDS = 100;
const NOT_SOURCE = /^(\..+|node_modules|.*~|.*\.sw.)$/;

/** Runs now, and again after each save, until the process is interrupted. A run's error is printed, and ends nothing. */
export async function rerunOnSave(
  { paths, ignore = [] }: WatchedFiles,
  run: (alsoWatch: (files: string[]) => void, saved?: string) => unknown,
): Promise<never> {
  const roots = new Set(paths.map((path) => resolve(path)));
  const outputs = new Set(ignore.map((path) => resolve(path)));
  const ignored = (path: string) => outputs.has(path) || (!roots.has(path) && NOT_SOURCE.test(basename(path)));
  const watcher = watch([...roots], {
    ignoreInitial: true,
    ignored: (path, stats) => ignored(resolve(path)) || isOurOutput(stats),
  });
  const alsoWatch = (files: string[]) => {
    const added = files.map((file) => resolve(file)).filter((file) => !roots.has(file) && existsSync(file));
    for (const file of added) roots.add(file);
    watcher.add(added);
  };

  let saved: string | undefined;
  let wake = () => {};
  let timer: NodeJS.Timeout | undefined;
  watcher.on("error", (error) => process.stderr.write(`warning: cannot watch: ${printableLine(String(error))}\n`));
  watcher.on("all", (event, path) => {
    if (event === "addDir" || event === "unlinkDir") return;
    saved = path;
    clearTimeout(timer);
    timer = setTimeout(() => wake(), QUIET_MILLISECONDS);
  });
  if (roots.size > 0) await new Promise<void>((ready) => watcher.once("ready", ready));

  // With no file left to watch, Node would otherwise leave in the middle of the wait.
  setInterval(() => {}, 2 ** 30);
  for (;;) {
    const latest = saved;
    saved = undefined;
    try {
      await run(alsoWatch, latest);
    } catch (error) {
      exitCodeAfter(error);
    }
    process.stderr.write("Waiting for a file to be saved. Ctrl+C stops.\n");
    if (saved === undefined) {
      await new Promise<void>((woken) => {
        wake = woken;
      });
    }
    process.stderr.write(`\n${printableLine(saved ?? "A file")} changed: running again.\n`);
  }
}

/** With `> log.txt` inside a watched folder, each run would start the next. */
function isOurOutput(stats: Stats | undefined): boolean {
  if (!stats?.isFile()) return false;
  return [process.stdout, process.stderr].some(({ fd }) => {
    const { ino, dev } = fstatSync(fd);
    return ino === stats.ino && dev === stats.dev;
  });
}
