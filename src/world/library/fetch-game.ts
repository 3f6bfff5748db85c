import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import type AdmZip from "adm-zip";
import { UsageError } from "../errors/usage-error.ts";
import { DEFAULT_FILE_LIMITS } from "../files/file-tree.ts";
import { pathsIn } from "../mods/mod-folder.ts";
import { fetchedInstall, installOf, openGame } from "./open-game.ts";
import { downloadServer } from "./steamcmd.ts";

const SCRIPTS = join("data", "databundles", "scripts.zip");
const ANIMATIONS = join("data", "anim");

/** Downloads the dedicated server, and keeps what dstlab reads of it. An earlier copy stays until the new one is whole. */
export async function fetchGame(steamcmd: string | undefined): Promise<{ folder: string; build?: string }> {
  const folder = fetchedInstall();
  if (folder === undefined)
    throw new UsageError("the cache is off, and the game would be kept there. Set DSTLAB_CACHE to a folder.");
  const foreign = pathsIn(folder).find((path) => !/^(data|version\.txt|\..*)$/.test(basename(path)));
  if (foreign !== undefined) {
    throw new UsageError(
      `${foreign} is not dstlab's, and a fetch would replace its folder. Move it, or set DSTLAB_CACHE to another folder.`,
    );
  }
  const [download, draft] = [`${folder}-download`, `${folder}-new`];
  try {
    // A download that fails is left for SteamCMD to resume.
    await downloadServer(steamcmd, download);
    rmSync(draft, { recursive: true, force: true });
    keepWhatIsRead(openDownload(download), draft);
    const { build } = openGame(draft, DEFAULT_FILE_LIMITS);
    rmSync(folder, { recursive: true, force: true });
    renameSync(draft, folder);
    rmSync(download, { recursive: true, force: true });
    return { folder, build };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code
      ? new UsageError(`cannot store the game: ${message}. Make room, or set DSTLAB_CACHE to another folder.`)
      : error;
  }
}

function openDownload(download: string): string {
  try {
    openGame(download, DEFAULT_FILE_LIMITS);
    const install = installOf(download);
    if (install !== undefined && existsSync(join(install, SCRIPTS))) return install;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
  }
  throw new UsageError(`SteamCMD ended, but ${download} has no whole ${SCRIPTS}. Run \`dstlab game fetch\` again.`);
}

function keepWhatIsRead(install: string, draft: string): void {
  const target = (file: string) => {
    mkdirSync(dirname(join(draft, file)), { recursive: true });
    return join(draft, file);
  };
  for (const file of [SCRIPTS, "version.txt"]) {
    if (existsSync(join(install, file))) copyFileSync(join(install, file), target(file));
  }
  if (!existsSync(join(install, ANIMATIONS))) return;
  for (const name of readdirSync(join(install, ANIMATIONS), { recursive: true, encoding: "utf8" })) {
    const file = join(ANIMATIONS, name);
    if (name.endsWith(".zip")) copyWithoutTextures(join(install, file), target(file));
  }
}

/** Textures are nearly all of an animation's size, and dstlab draws nothing. */
function copyWithoutTextures(from: string, to: string): void {
  const Zip: typeof AdmZip = createRequire(import.meta.url)("adm-zip");
  let bytes: Buffer;
  try {
    const zip = new Zip(from);
    const textures = zip.getEntries().filter(({ entryName }) => entryName.endsWith(".tex"));
    for (const texture of textures) zip.deleteFile(texture);
    bytes = zip.toBuffer();
  } catch {
    bytes = readFileSync(from);
  }
  writeFileSync(to, bytes);
}
