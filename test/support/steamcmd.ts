import { chmodSync } from "node:fs";
import { join } from "node:path";
import { folderWith, zipOf } from "./files.ts";

/** Enough of a game to show which build was found. */
const SCRIPTS = {
  "scripts/main.lua": 'error("found build " .. APP_VERSION)',
  "scripts/mainfunctions.lua": "",
  "scripts/gamelogic.lua": "",
  "scripts/networking.lua": "",
};

// Each run does the next of the words in STEAM_PLAN.
const PROGRAM = `#!/bin/sh
here=$(dirname "$0")
echo "$@" >> "$here/calls"
case $(echo "\${STEAM_PLAN:-works}" | cut -d , -f $(wc -l < "$here/calls")) in
  works) cp -R "$here/server/." "$2"; echo "Success! App '343050' fully installed." ;;
  errs) echo "ERROR! Failed to install app '343050' (No connection)" ;;
  idles) ;;
  *) exit 8 ;;
esac
`;

/** A folder with a stand-in for SteamCMD, which copies a small server and lists its calls in the file `calls`. */
export function standInSteamCmd(): string {
  const folder = folderWith({
    steamcmd: PROGRAM,
    "server/version.txt": "654321\n",
    "server/bin64/dontstarve_dedicated_server_nullrenderer_x64": "program",
    "server/data/databundles/scripts.zip": zipOf(SCRIPTS),
    "server/data/databundles/images.zip": "",
    "server/data/anim/pig.zip": zipOf({ "anim.bin": "frames", "atlas-0.tex": "pixels" }),
  });
  chmodSync(join(folder, "steamcmd"), 0o755);
  return folder;
}
