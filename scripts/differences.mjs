// The generator holds both libraries in one process, and the VM runs only as a bundle.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { vmBuildOptions } from "./swap-fengari.mjs";

const bundle = new URL(`../node_modules/.cache/differences-${process.pid}.mjs`, import.meta.url);
const entry = fileURLToPath(new URL("differences/main.ts", import.meta.url));
await build({ ...vmBuildOptions, entryPoints: [entry], outfile: fileURLToPath(bundle) });
await import(bundle.href).finally(() => rmSync(bundle));
