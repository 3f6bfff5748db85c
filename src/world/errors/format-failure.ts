import { printable, printableLine } from "./printable.ts";
import { type Failure, type Frame, locationOf } from "./script-error.ts";

const FRAMES_FROM_TOP = 14;
const FRAMES_FROM_BOTTOM = 6;
const SOURCE_WIDTH = 160;
const LIMIT_ADVICE = "If the work is genuine, raise --limit steps=MILLIONS or --limit memory=MB.";

/** An error as users read it: what, where, in which mod, the source line and the Lua stack. */
export function formatFailure(failure: Failure): string {
  const { site, sourceLine, modName, frames } = failure;
  const title = failure.kind === "unsupported" ? "unsupported" : "error";
  const lines = [`${title}: ${site ? `${printableLine(locationOf(site))}: ` : ""}${printable(failure.message)}`];
  if (site && sourceLine !== undefined) lines.push(formatSourceLine(site.line, sourceLine));
  if (site?.mod) {
    const folder = site.mod.folder;
    lines.push(printableLine(`  in the mod ${modName && modName !== folder ? `"${modName}" (${folder})` : folder}`));
  }
  if (failure.side === "worldgen") lines.push("  while generating the world");
  else if (failure.side)
    lines.push(failure.side === "client" ? `  on the client of ${failure.user}` : "  on the server");
  if (failure.shard) lines.push(printableLine(`  in the shard ${failure.shard}`));
  if (failure.kind === "limit") lines.push(`  ${LIMIT_ADVICE}`);
  if (frames.length > 0) lines.push("  Lua stack:", ...formatStack(frames).map((line) => `    ${line}`));
  return lines.join("\n");
}

export function formatSourceLine(line: number | undefined, source: string): string {
  const text = source.trim();
  return `  ${line} | ${printableLine(text.length > SOURCE_WIDTH ? `${text.slice(0, SOURCE_WIDTH)}...` : text)}`;
}

export function formatStack(frames: Pick<Frame, "file" | "line" | "name">[]): string[] {
  const lines = frames.map((frame) => printableLine(locationOf(frame) + (frame.name ? ` in ${frame.name}` : "")));
  const hidden = lines.length - FRAMES_FROM_TOP - FRAMES_FROM_BOTTOM;
  if (hidden > 1) lines.splice(FRAMES_FROM_TOP, hidden, `... ${hidden} more`);
  return lines;
}
