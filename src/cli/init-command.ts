import { join, relative } from "node:path";
import { initialise } from "../init/init.ts";
import { printableLine } from "../world/errors/printable.ts";
import { EXIT } from "./exit-code.ts";

export function initCommand(folder: string): number {
  const { isNewMod, files } = initialise(folder);
  const lines = files.map(({ path, isKept }) => `${isKept ? "kept " : "wrote"} ${join(folder, path)}`);
  const place = relative(".", folder) === "" ? "" : `, in ${folder}`;
  lines.push(
    "",
    `Next${place}:`,
    "  dstlab test       run the specs",
    "  dstlab check .    look for crashes",
    `  dstlab repl       try ${isNewMod ? 'c_spawn("scamp")' : "the mod"} in a console`,
    "  dstlab types      let your editor complete the API",
  );
  process.stdout.write(`${lines.map(printableLine).join("\n")}\n`);
  return EXIT.fine;
}
