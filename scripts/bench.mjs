// The spatial benchmark imports the engine, and so the VM, which only runs as a bundle.
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { vmBuildOptions } from "./swap-fengari.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const outfile = "node_modules/.cache/dstlab/bench.mjs";
await build({ ...vmBuildOptions, entryPoints: ["scripts/bench/main.ts"], outfile });
await import(pathToFileURL(outfile).href);
