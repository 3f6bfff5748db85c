import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const ours = fileURLToPath(new URL("../src/vm/fengari/", import.meta.url));
const SWAPPED = /^\.\/(llex|lcode|lstring|ltable|lvm|ldo|ldebug|lualib)\.js$/;
const COMPILER_FILES = [
  ...["llex", "scanner", "tokens", "lcode", "slots", "lvm"],
  ...["../chunk/pack", "../chunk/layout", "../chunk/opcodes", "../values/numbers"],
];

/** An esbuild plugin: Fengari's modules get ours when they require one that decides the dialect or the speed. */
export const swapFengari = {
  name: "swap-fengari",
  setup(build) {
    build.onResolve({ filter: SWAPPED }, ({ path, importer }) => {
      if (!dirname(importer).endsWith(join("fengari", "src"))) return undefined;
      return { path: join(ours, path.replace(/\.js$/, ".ts")) };
    });
  },
};

/** Changes whenever the compiler's output might, so that chunks cached by another build are not used. */
function compilerId() {
  const hash = createHash("sha256");
  for (const name of COMPILER_FILES) hash.update(readFileSync(join(ours, `${name}.ts`)));
  return hash.update(readFileSync(new URL("../node_modules/fengari/package.json", import.meta.url))).digest("hex");
}

/** What every bundle that holds the VM is built with. */
export const vmBuildOptions = {
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  plugins: [swapFengari],
  define: { COMPILER_ID: JSON.stringify(compilerId()) },
  // Fengari declares itself free of side effects, but the order in which its modules load matters.
  ignoreAnnotations: true,
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
};
