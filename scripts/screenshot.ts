// Takes the screenshots in docs/images again:  npx tsx scripts/screenshot.ts
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { CHROMIUM } from "./support/chromium.ts";
import { dstlab, ROOT } from "./support/dstlab-process.ts";

const TICK = 403;

if (!CHROMIUM) throw new Error("Install Chromium, or set CHROMIUM to a browser's path.");
const folder = mkdtempSync(join(tmpdir(), "dstlab-"));
const report = join(folder, "replay.html");
const { code, stderr } = await dstlab([
  "run",
  "mods/forager",
  "--scenario",
  "scripts/screenshot.lua",
  "--report",
  report,
]);
if (code !== 0) throw new Error(stderr);

const browser = await chromium.launch({ executablePath: CHROMIUM });
for (const colorScheme of ["light", "dark"] as const) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 680 }, deviceScaleFactor: 1.5, colorScheme });
  await page.goto(`${pathToFileURL(report)}#tick=${TICK}`);
  await page.waitForFunction("document.querySelector('.map canvas')?.width > 300");
  await page.screenshot({ path: join(ROOT, "docs/images", `replay-${colorScheme}.png`) });
}
await browser.close();
rmSync(folder, { recursive: true });
