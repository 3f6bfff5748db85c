// Builds dstlab as one executable: a copy of Node with the package inside. It downloads nothing.
//   npm run package [-- --out FILE] [--node FILE]
// --node names another system's Node of this very version, such as node.exe, to build for that system.
import "./ensure-built.mjs";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { brotliCompressSync, constants } from "node:zlib";

// Imported late, since ensure-built may have had to install it.
const { build } = await import("esbuild");

const root = fileURLToPath(new URL("..", import.meta.url));
/** Node looks for this mark in itself to learn that it carries a program. */
const FUSE = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2";
const NOT_RUN = /^(docs|dist\/types)\/|^dist\/index\.js$/;

const read = (path) => fs.readFileSync(join(root, path));
const manifestOf = (folder) => JSON.parse(read(join(folder, "package.json")));

function filesUnder(path) {
  if (fs.statSync(join(root, path)).isFile()) return [path];
  return fs.readdirSync(join(root, path)).flatMap((name) => filesUnder(`${path}/${name}`));
}

function withDependencies(name) {
  const folder = `node_modules/${name}`;
  return [folder, ...Object.keys(manifestOf(folder).dependencies ?? {}).flatMap(withDependencies)];
}

/** The published files that run, and the libraries that the bundles load only when they need them. */
function packageFiles() {
  const { files, dependencies } = manifestOf(".");
  const own = ["package.json", "LICENSE", ...files].flatMap(filesUnder).filter((path) => !NOT_RUN.test(path));
  const bundles = own.filter((path) => /^dist\/.*js$/.test(path)).map(read);
  const unbundled = Object.keys(dependencies).filter((name) => bundles.some((code) => code.includes(`)("${name}")`)));
  return [...own, ...new Set(unbundled.flatMap(withDependencies).flatMap(filesUnder))].sort();
}

async function makeBlob(folder) {
  const paths = packageFiles();
  const contents = paths.map(read);
  const asset = brotliCompressSync(Buffer.concat(contents), { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } });
  const files = paths.map((path, index) => [path, contents[index].length]);
  const id = createHash("sha256").update(asset).update(String(files)).digest("hex").slice(0, 16);
  fs.writeFileSync(join(folder, "package.br"), asset);
  await build({
    entryPoints: [join(root, "src/cli/executable.ts")],
    outfile: join(folder, "main.cjs"),
    bundle: true,
    platform: "node",
    define: { PACKAGE: JSON.stringify({ id, files }) },
  });
  const config = {
    main: "main.cjs",
    output: "blob",
    assets: { package: "package.br" },
    disableExperimentalSEAWarning: true,
  };
  fs.writeFileSync(join(folder, "sea.json"), JSON.stringify(config));
  execFileSync(process.execPath, ["--experimental-sea-config", "sea.json"], { cwd: folder, stdio: "pipe" });
  return join(folder, "blob");
}

const { values } = parseArgs({ options: { out: { type: "string" }, node: { type: "string" } } });
const node = values.node ?? process.execPath;
const out = resolve(values.out ?? join(root, "build", node.endsWith(".exe") ? "dstlab.exe" : "dstlab"));
const binary = fs.readFileSync(node);
const [major, minor] = process.versions.node.split(".").map(Number);
if ((major === 20 && minor < 12) || !binary.includes(FUSE) || !binary.includes(process.version)) {
  console.error(`error: ${node} cannot carry dstlab. It must be an official build of Node, 20.12 or later, and of the`);
  console.error(`version that runs this script (${process.version}).`);
  process.exit(2);
}

const scratch = fs.mkdtempSync(join(tmpdir(), "dstlab-package-"));
try {
  const blob = await makeBlob(scratch);
  const isMac = process.platform === "darwin" && !node.endsWith(".exe");
  fs.mkdirSync(dirname(out), { recursive: true });
  fs.writeFileSync(out, binary, { mode: 0o755 });
  if (isMac) execFileSync("codesign", ["--remove-signature", out]);
  // Its output is kept for a failure: it warns of sections that every Node has.
  const injector = [join(root, "node_modules/postject/dist/cli.js"), out, "NODE_SEA_BLOB", blob];
  execFileSync(process.execPath, [...injector, "--sentinel-fuse", FUSE, "--macho-segment-name", "NODE_SEA"], {
    stdio: "pipe",
    encoding: "utf8",
  });
  if (isMac) execFileSync("codesign", ["--sign", "-", out]);
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}

const nodeLicences = ["LICENSE", "../LICENSE"]
  .map((path) => join(dirname(process.execPath), path))
  .filter(fs.existsSync);
const licences = [
  read("LICENSE"),
  read("dist/THIRD-PARTY-LICENSES.txt"),
  ...nodeLicences.map((path) => fs.readFileSync(path)),
];
fs.writeFileSync(join(dirname(out), "dstlab-licenses.txt"), licences.join(`\n${"-".repeat(80)}\n\n`));
console.log(`wrote ${out} (${Math.round(fs.statSync(out).size / 2 ** 20)} MB), and its licences beside it`);
