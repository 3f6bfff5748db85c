// Generation needs the VM, which only runs as a bundle.
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { vmBuildOptions } from "./swap-fengari.mjs";

const absWorkingDir = fileURLToPath(new URL("..", import.meta.url));
const outfile = `${absWorkingDir}node_modules/.cache/dstlab/measure-worlds.mjs`;
await build({ ...vmBuildOptions, absWorkingDir, entryPoints: ["scripts/worlds/main.ts"], outfile });
await import(pathToFileURL(outfile).href);
