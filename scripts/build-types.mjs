// Writes dist/types: the declarations that the API's entry reaches, and no others.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const outDir = join(root, "dist", "types");
const PUBLIC = /^(api\/|world\/errors\/usage-error$)/;
const IMPORT = /(from |import\()"([^"]+)"/g;

function emitAll(folder) {
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const flags = "--declaration --emitDeclarationOnly --noCheck --noEmit false --rootDir src".split(" ");
  execFileSync(process.execPath, [tsc, ...flags, "--outDir", folder], { cwd: root, stdio: ["ignore", 2, 2] });
}

function gather(folder, module, found = new Map()) {
  if (found.has(module)) return found;
  const text = readFileSync(join(folder, `${module}.d.ts`), "utf8");
  found.set(
    module,
    text.replace(IMPORT, (whole) => whole.replace(/\.ts"$/, '.js"')),
  );
  for (const [, , specifier] of text.matchAll(IMPORT)) {
    const imported = posix.join(posix.dirname(module), specifier).replace(/\.ts$/, "");
    if (!specifier.startsWith(".") || !PUBLIC.test(imported)) {
      throw new Error(`src/${module}.ts makes a type of ${specifier} public. Use one from src/api/types in its place.`);
    }
    gather(folder, imported, found);
  }
  return found;
}

const scratch = mkdtempSync(join(tmpdir(), "dstlab-types-"));
try {
  emitAll(scratch);
  const declarations = gather(scratch, "api/index");
  rmSync(outDir, { recursive: true, force: true });
  for (const [module, text] of declarations) {
    mkdirSync(dirname(join(outDir, module)), { recursive: true });
    writeFileSync(join(outDir, `${module}.d.ts`), text);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
