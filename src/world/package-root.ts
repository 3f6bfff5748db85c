import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError } from "./errors/usage-error.ts";

/** The folder of dstlab's package.json, whether this runs from the source or from the bundle. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "lua", "tools", "dstlab"))) {
    if (dirname(folder) === folder) throw new UsageError("dstlab's lua folder is missing. Install dstlab again.");
    folder = dirname(folder);
  }
  return folder;
}
