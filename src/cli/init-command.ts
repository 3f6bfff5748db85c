import { join, relative } from "node:path";
import { initialise } from "../init/init.ts";
import { findAction, REPOSITORY_VARIABLE, workflow } from "../init/workflow.ts";
import { printableLine } from "../world/errors/printable.ts";
import { findInstall } from "../world/library/open-game.ts";
import { EXIT } from "./exit-code.ts";
import { SETTINGS_FILE, SETTINGS_VERSION } from "./settings-file.ts";

const WORKFLOW = ".github/workflows/dstlab.yml";

export function initCommand(folder: string): number {
  const [install, action] = [findInstall(), findAction()];
  const settings = { version: SETTINGS_VERSION, game: install === undefined ? undefined : "auto" };
  const common = new Map([
    [WORKFLOW, workflow(action)],
    [SETTINGS_FILE, `${JSON.stringify(settings, undefined, 2)}\n`],
  ]);
  const { isNewMod, files } = initialise(folder, common);
  const lines = files.map(({ path, isKept }) => `${isKept ? "kept " : "wrote"} ${join(folder, path)}`);
  const wrote = (file: string) => files.some(({ path, isKept }) => path === file && !isKept);
  if (wrote(SETTINGS_FILE)) lines.push("", describeLibrary(install));
  if (wrote(WORKFLOW) && action === undefined) {
    lines.push(`On GitHub, set the Actions variable ${REPOSITORY_VARIABLE} to dstlab's repository, as OWNER/NAME.`);
  }
  const place = relative(".", folder) === "" ? "" : `, in ${folder}`;
  lines.push(
    "",
    `Next${place}:`,
    "  dstlab test       run the specs",
    "  dstlab check      look for crashes",
    `  dstlab repl       try ${isNewMod ? 'c_spawn("scamp")' : "the mod"} in a console`,
    "  dstlab types      let your editor complete the API",
  );
  process.stdout.write(`${lines.map(printableLine).join("\n")}\n`);
  return EXIT.fine;
}

function describeLibrary(install: string | undefined): string {
  if (install !== undefined) return `The mod will run on the game's scripts, from ${install}`;
  return `The game was not found, so the built-in library runs. After \`dstlab game fetch\`, put "game": "auto" in ${SETTINGS_FILE}.`;
}
