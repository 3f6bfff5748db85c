import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { pageBuildOptions } from "./report-page.mjs";
import { vmBuildOptions } from "./swap-fengari.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));

/** A run that starts meanwhile sees the old file or the new one, never half of one. */
function writeWhole(path, contents) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}

function licencesOf(inputs) {
  const packages = new Set(inputs.map((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0]).filter(Boolean));
  const notices = [...packages].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
    return `${name} ${version}\n\n${readFileSync(join(root, folder, "LICENSE"), "utf8")}`;
  });
  return notices.join(`\n${"-".repeat(80)}\n\n`);
}

const common = { absWorkingDir: root, outdir: "dist", metafile: true, write: false };
// The program is a plain script, so that its launcher can hand V8 cached code for it.
const program = {
  entryPoints: { launch: "src/cli/launch.ts", cli: "src/cli/main.ts" },
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  supported: { "dynamic-import": false },
  banner: { js: '"use strict"; const moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
  define: { ...vmBuildOptions.define, "import.meta.url": "moduleUrl" },
};
const builds = await Promise.all([
  build({ ...pageBuildOptions, ...common }),
  build({
    ...vmBuildOptions,
    ...common,
    entryPoints: {
      index: "src/api/index.ts",
      "test-worker": "src/testing/worker.ts",
      "check-worker": "src/check/worker.ts",
    },
  }),
  build({ ...vmBuildOptions, ...common, ...program }),
]);
const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeWhole(join(root, "dist/THIRD-PARTY-LICENSES.txt"), licencesOf(inputs));
for (const { path, contents } of builds.flatMap(({ outputFiles }) => outputFiles)) writeWhole(path, contents);
