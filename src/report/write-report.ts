import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { packageRoot, UsageError } from "../world/index.ts";
import { checkWritable, writing } from "./output-file.ts";
import { pack } from "./replay/packing.ts";
import type { Replay } from "./replay/replay.ts";

/** Higher levels take several times as long, to save a tenth of the size. */
const COMPRESSION_LEVEL = 3;

/** Writes the replay as one page that needs no other file and no network. */
export function writeReport(file: string, replay: Replay): void {
  checkWritable("report", file);
  const page = renderPage(replay);
  writing("report", file, () => writeFileSync(file, page));
}

/** All of a mod's text is inside the base 64, so none of it can be taken for markup. */
function renderPage(replay: Replay): string {
  const data = gzipSync(JSON.stringify(pack(replay)), { level: COMPRESSION_LEVEL }).toString("base64");
  const script = readBuilt("report-page.js");
  const hash = createHash("sha256").update(script).digest("base64");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>dstlab replay</title>
<style>${readBuilt("report-page.css")}</style>
</head>
<body>
<div id="app"><noscript>This replay needs JavaScript.</noscript></div>
<script id="replay" type="application/octet-stream">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}

function readBuilt(name: string): string {
  const file = join(packageRoot(), "dist", name);
  try {
    return readFileSync(file, "utf8");
  } catch {
    throw new UsageError(`${file} is missing. Run "npm run build", or install dstlab again.`);
  }
}
