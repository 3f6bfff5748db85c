import { spawn } from "node:child_process";
import { mkdirSync, statSync } from "node:fs";
import { delimiter, isAbsolute, join, resolve } from "node:path";
import { UsageError } from "../errors/usage-error.ts";

/** Steam's number for the dedicated server, which anyone may download. */
const SERVER_APP = "343050";
/** SteamCMD is known to fail on a first run, in which it updates itself, and to time out on large downloads. */
const ATTEMPTS = 3;
const NAMES = process.platform === "win32" ? ["steamcmd.exe"] : ["steamcmd", "steamcmd.sh"];
/** Debian and Ubuntu install it here, which is not on root's PATH. */
const DEBIAN_FOLDER = "/usr/games";
const HOW_TO_GET =
  "Install it from https://developer.valvesoftware.com/wiki/SteamCMD, and give it with --steamcmd PATH.";

/** Runs SteamCMD, whose output goes to stderr, until it says that the server is in `folder`. */
export async function downloadServer(given: string | undefined, folder: string): Promise<void> {
  const program = findSteamCmd(given);
  mkdirSync(folder, { recursive: true });
  const args = [
    "+force_install_dir",
    resolve(folder),
    "+login",
    "anonymous",
    "+app_update",
    SERVER_APP,
    "validate",
    "+quit",
  ];
  let problem: string | undefined;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    problem = await problemOfRunning(program, args);
    if (problem === undefined) return;
  }
  throw new UsageError(
    `SteamCMD failed ${ATTEMPTS} times (${problem}). Check the connection and the free space in ${folder}, and run \`dstlab game fetch\` again.`,
  );
}

function findSteamCmd(given: string | undefined): string {
  const isFile = (path: string) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  if (given !== undefined && isFile(given)) return resolve(given);
  // The current folder may be a stranger's mod, so relative entries of PATH do not count.
  const searched = [...(process.env.PATH ?? "").split(delimiter), DEBIAN_FOLDER].filter((path) => isAbsolute(path));
  const folders = (given === undefined ? searched : [given]).filter((path) => !isFile(path));
  const found = folders.flatMap((folder) => NAMES.map((name) => resolve(join(folder, name)))).find(isFile);
  if (found !== undefined) return found;
  throw new UsageError(`SteamCMD is not ${given === undefined ? "on the PATH" : `at ${given}`}. ${HOW_TO_GET}`);
}

/** Its exit code alone says little: it may be 0 after an error, and 7 after a success that followed an update. */
function problemOfRunning(program: string, args: string[]): Promise<string | undefined> {
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"] });
  let tail = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk: Buffer) => {
      process.stderr.write(chunk);
      tail = (tail + chunk.toString()).slice(-4096);
    });
  }
  return new Promise((settle, reject) => {
    child.on("error", ({ message }) => reject(new UsageError(`cannot run ${program}: ${message}. ${HOW_TO_GET}`)));
    child.on("close", (code, signal) => {
      const error = tail.match(/error!.*/gi)?.at(-1);
      const isDone = tail.includes(`Success! App '${SERVER_APP}'`) || (code === 0 && error === undefined);
      settle(isDone ? undefined : (error?.trim() ?? `it ended with ${code ?? signal}`));
    });
  });
}
