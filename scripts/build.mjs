import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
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

const { outputFiles, metafile } = await build({
  ...vmBuildOptions,
  absWorkingDir: root,
  entryPoints: { cli: "src/cli/main.ts" },
  outdir: "dist",
  metafile: true,
  write: false,
});
writeWhole(join(root, "dist/THIRD-PARTY-LICENSES.txt"), licencesOf(Object.keys(metafile.inputs)));
for (const { path, contents } of outputFiles) writeWhole(path, contents);
