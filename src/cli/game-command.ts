import { printableLine } from "../world/errors/printable.ts";
import { fetchGame } from "../world/library/fetch-game.ts";
import { findInstall } from "../world/library/open-game.ts";
import { EXIT } from "./exit-code.ts";

export async function fetchCommand(steamcmd: string | undefined): Promise<number> {
  const { folder, build } = await fetchGame(steamcmd);
  const chosen = findInstall();
  const lines = [
    `Fetched ${build === undefined ? "the game" : `build ${build}`} to ${folder}`,
    chosen === folder ? "--game auto now uses it." : `--game auto prefers Steam's own install, at ${chosen}`,
  ];
  process.stdout.write(`${lines.map(printableLine).join("\n")}\n`);
  return EXIT.fine;
}
