// Rewrites the .txt files of lua/facts/gamenames, the game's names that `dstlab check` compares a mod with.
//   npx tsx scripts/record-check-names.ts UNPACKED_SCRIPTS_FOLDER...
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { dstlab, ROOT } from "./support/dstlab-process.ts";

const FOLDER = join(ROOT, "lua", "facts", "gamenames");
const ASSET_PATH = /"((?:anim|images|sound|shaders|fx|fonts|levels|minimap|bigportraits|movies)\/[\w/.-]+\.\w+)"/g;

/** Lines on which a string may be a bank or a build, or an inventory image. */
const ART_LINE = /^.*(?:bank|build(?!er)|Override\w*Symbol).*$/gim;
const IMAGE_LINE = /^.*(?:imagename|INV_IMAGE|image *=).*$/gim;

const names = {
  assets: new Set<string>(),
  states: new Set<string>(),
  generated: new Set<string>(),
  art: new Set<string>(),
  images: new Set<string>(),
  stategraphs: new Set<string>(),
};

function addMatches(kind: keyof typeof names, text: string, pattern: RegExp): void {
  for (const [, name] of text.matchAll(pattern)) names[kind].add(name);
}

function addStrings(kind: "art" | "images", text: string, lines: RegExp): void {
  for (const [line] of text.matchAll(lines)) addMatches(kind, line.toLowerCase(), /"(\w+)(?:\.tex)?"/g);
}

async function record(game: string): Promise<void> {
  const inWorldGeneration = new Set<string>();
  for (const file of readdirSync(game, { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".lua")) continue;
    const text = readFileSync(join(game, file), "latin1");
    addMatches("assets", text, ASSET_PATH);
    if (/^map[\\/](rooms|static_layouts|layouts)/.test(file)) {
      for (const word of text.match(/\w+/g) ?? []) inWorldGeneration.add(word);
    }
    if (/^(prefabs|components|stategraphs|widgets|screens)[\\/](?!skinprefabs)|^(fx|recipes)\.lua/.test(file)) {
      addStrings("art", text, ART_LINE);
      addStrings("images", text, IMAGE_LINE);
    }
    addMatches("stategraphs", text, /\bStateGraph\(\s*"(\w+)"/g);
    if (file.startsWith("stategraphs")) addMatches("states", text, /\bname\s*=\s*"(\w+)"/g);
  }
  const scenario = join(ROOT, "scripts", "support", "list-check-names.lua");
  const { code, stdout, stderr } = await dstlab(["run", "--game", game, "--scenario", scenario]);
  if (code !== 0) throw new Error(stderr);
  addMatches("assets", stdout, /^asset (\S+)$/gm);
  addMatches("images", stdout, /^image (\S+)$/gm);
  addMatches("states", stdout, /^state (\S+)$/gm);
  for (const [, name] of stdout.matchAll(/^prefab (\S+)$/gm))
    if (inWorldGeneration.has(name)) names.generated.add(name);
}

const games = process.argv.slice(2);
if (games.length === 0) {
  console.error("Give one or more folders of the game's unpacked scripts.");
  process.exit(2);
}
for (const game of games) await record(game);
// Check takes the names of zips for art too.
for (const asset of names.assets) names.art.delete(basename(asset, ".zip"));
mkdirSync(FOLDER, { recursive: true });
for (const [kind, found] of Object.entries(names)) {
  const lines = `${[...found].sort().join(" ")} `.match(/\S.{0,119}(?= )/g) ?? [];
  const header = `# Names from the game: ${kind}. Format 1. Written by scripts/record-check-names.ts.`;
  writeFileSync(join(FOLDER, `${kind}.txt`), `${[header, ...lines].join("\n")}\n`, "latin1");
}
