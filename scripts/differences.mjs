// The generator holds both libraries in one process, and the VM runs only as a bundle.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { vmBuildOptions } from "./swap-fengari.mjs";

const bundle = fileURLToPath(new URL(`../node_modules/.cache/differences-${process.pid}.mjs`, import.meta.url));
const entry = fileURLToPath(new URL("differences/main.ts", import.meta.url));
await build({ ...vmBuildOptions, entryPoints: [entry], outfile: bundle });
// Nearly all that a sequence makes dies young, so a large nursery saves most of the collector's time.
const args = ["--min-semi-space-size=64", "--max-semi-space-size=64", bundle, ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 2;
rmSync(bundle);
