// Rewrites the files of lua/facts, which hold only the game's names and numbers, from a running game.
//   npx tsx scripts/record-game-facts.ts FOLDER_OF_THE_GAMES_SCRIPTS
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = join(dirname(fileURLToPath(import.meta.url)), "..");
const LINE_WIDTH = 116;

function save(path: string, text: string): void {
  const file = join(root, "lua", "facts", path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, "latin1");
  console.log(`lua/facts/${path}`);
}

function modulesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".lua"))
    .map((path) => path.slice(0, -".lua".length).replaceAll("\\", "/"))
    .sort();
}

function recordFromScenario(game: string): void {
  const mod = join(root, "scripts", "game-facts");
  const components = modulesIn(join(root, "lua", "library", "components")).filter((name) => !name.includes("/"));
  const command = [join(root, "bin", "dstlab.js"), "run", mod, "--game", game, "--scenario", join(mod, "record.lua")];
  const classes = modulesIn(game).filter((module) => /^(components|brains)\//.test(module));
  command.push("--config", `components=${components.join(",")}`, "--config", `classes=${classes.join(",")}`);
  const widgets = modulesIn(game).filter((module) => /^(widgets|screens)\//.test(module));
  command.push("--config", `interface=${widgets.join(",")}`);
  const output = execFileSync(process.execPath, command, { encoding: "latin1", maxBuffer: 2 ** 26 });
  for (const section of output.split(/^@@ /m).slice(1)) {
    const headerEnd = section.indexOf("\n");
    save(section.slice(0, headerEnd), section.slice(headerEnd + 1));
  }
}

function recordModules(game: string): void {
  const lines = `${modulesIn(game).join(" ")} `.match(new RegExp(`\\S.{0,${LINE_WIDTH - 2}} `, "g")) ?? [];
  const header = "-- Every module of the game. Written by scripts/record-game-facts.ts.";
  save("gamenames/modules.lua", `${header}\nreturn [[\n ${lines.join(".\n ")}]]\n`);
}

const game = process.argv[2];
if (game === undefined) {
  console.error("Give the folder that holds the game's unpacked scripts (the one with main.lua).");
  process.exit(2);
}
recordFromScenario(game);
recordModules(game);
