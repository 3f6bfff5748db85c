import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { normalizePath } from "vite";
import { defineConfig, type Plugin } from "vitest/config";
import { vmBuildOptions } from "./scripts/swap-fengari.mjs";

const vmEntry = normalizePath(fileURLToPath(new URL("src/vm/index.ts", import.meta.url)));

/** Fengari's modules are swapped when the VM is bundled, so tests import it as a bundle too. */
const bundleVm: Plugin = {
  name: "bundle-vm",
  enforce: "pre",
  async load(id) {
    if (id !== vmEntry) return undefined;
    const { outputFiles } = await build({ ...vmBuildOptions, entryPoints: [id], write: false });
    return outputFiles?.[0].text;
  },
};

export default defineConfig({
  plugins: [bundleVm],
  test: { include: ["test/**/*.test.ts"], testTimeout: 120_000 },
});
