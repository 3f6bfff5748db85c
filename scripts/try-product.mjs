// Tries dstlab as a user gets it, in folders with spaces and Chinese in their names.
//   node scripts/try-product.mjs                 the npm package, on this system
//   node scripts/try-product.mjs --executable    the single executable, with no Node on the path
//   ... --wine                                   either of them on Node for Windows, under wine
// With DSTLAB_GAME set to an unpacked scripts folder, the zip for --game holds the real game.
import "./ensure-built.mjs";
import assert from "node:assert/strict";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { gunzipSync } from "node:zlib";
import { Product } from "./support/product.mjs";

const { default: Zip } = await import("adm-zip");
const { values } = parseArgs({ options: { wine: { type: "boolean" }, executable: { type: "boolean" } } });
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "dstlab-try-")));
const product = new Product(join(scratch, "程序 files"), values);
const mods = join(scratch, "我的 mods");
const mod = join(mods, "新 mod");
const realGame = existsSync(join(process.env.DSTLAB_GAME ?? scratch, "main.lua")) ? process.env.DSTLAB_GAME : undefined;

function write(path, contents) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}

function dstlab(args, { cwd = mod, code = 0 } = {}) {
  const outcome = product.run(args, cwd);
  assert.equal(outcome.code, code, `dstlab ${args.join(" ")}\n${outcome.stdout}${outcome.stderr}`);
  return outcome;
}

const json = (...args) => JSON.parse(dstlab(...args).stdout);

/** Enough of a game to show which one was found. */
function standInInstall(folder, build) {
  const zip = new Zip();
  zip.addFile("scripts/main.lua", 'error("found build " .. APP_VERSION)');
  for (const name of ["mainfunctions", "gamelogic", "networking"]) zip.addFile(`scripts/${name}.lua`, "");
  write(join(folder, "data/databundles/scripts.zip"), zip.toBuffer());
  write(join(folder, "version.txt"), build);
}

const findsBuild = (game, build) =>
  assert.match(dstlab(["run", "--game", game], { code: 1 }).stderr, RegExp(`found build ${build}`));

const STEPS = {
  init() {
    dstlab(["init", "我的 mods/新 mod"], { cwd: scratch });
    assert.match(readFileSync(join(mod, "modinfo.lua"), "utf8"), /name = "新 mod"/);
    write(join(mod, "dstlab.json"), Buffer.from('\ufeff{ "version": 1, "seed": 3 }\r\n', "utf16le"));
  },
  check() {
    const { mods, findings } = json(["check", "--json"]);
    assert.deepEqual([mods[0].folder, mods[0].prefabs.spawned, findings], ["新 mod", 1, []]);
  },
  "test, on two workers"() {
    write(join(mod, "spec/第二 个_spec.lua"), 'it("真", function() assert.is_true(true) end)\r\n');
    const { passed, failed } = json(["test", "--reporter", "json", "--jobs", "2"]);
    assert.deepEqual({ passed, failed }, { passed: 4, failed: 0 });
  },
  "run --report"() {
    write(join(mod, "场景 1.lua"), 'Lab.spawn("scamp", 0, 0) Lab.run(2) Lab.out("好")');
    assert.equal(dstlab(["run", "--scenario", "场景 1.lua", "--report", "回放 1.html"]).stdout, "好\n");
    const [, replay] = /id="replay"[^>]*>([^<]*)/.exec(readFileSync(join(mod, "回放 1.html"), "utf8"));
    assert.ok(gunzipSync(Buffer.from(replay, "base64")).includes('"scamp"'));
  },
  "findings under every option, a baseline and SARIF"() {
    const cwd = join(mods, "坏 mod");
    const options = '{ { name = "on", default = false, options = { { data = false }, { data = true } } } }';
    write(join(cwd, "modinfo.lua"), `api_version = 10\r\ndst_compatible = true\r\nconfiguration_options = ${options}`);
    write(join(cwd, "modmain.lua"), 'if GetModConfigData("on") then modimport("scripts\\\\坏.lua") end');
    write(join(cwd, "scripts/坏.lua"), "\r\nlocal hat\r\nhat.size = 1\r\n");
    const flags = ["--all-options", "--jobs", "2"];
    const { findings } = json(["check", "--json", "--sarif", "结果.sarif", ...flags], { cwd, code: 1 });
    assert.deepEqual([findings[0].file, findings[0].line], ["scripts/坏.lua", 3]);
    assert.ok(readFileSync(join(cwd, "结果.sarif"), "utf8").includes('"uri": "scripts/%E5%9D%8F.lua"'));
    assert.match(dstlab(["check", "--update-baseline", ...flags], { cwd }).stdout, /1 in the baseline/);
  },
  "a folder of mods, by a * that no shell expands"() {
    write(join(mods, "modsettings.lua"), "");
    const report = json(["check", "--json", "--only", "world", `我的 mods${product.separator}*`], { cwd: scratch });
    assert.deepEqual(report.mods.map(({ folder }) => folder).sort(), ["坏 mod", "新 mod"]);
  },
  "--game from a zip"() {
    const install = join(scratch, "游戏 1");
    const zipPath = join(install, "data/databundles/scripts.zip");
    standInInstall(install, "111");
    findsBuild(product.pathTo(zipPath), "111");
    if (!realGame) return;
    const zip = new Zip();
    zip.addLocalFolder(realGame, "scripts");
    write(zipPath, zip.toBuffer());
    const { library, mods } = json(["check", "--json", "--only", "scamp", "--game", product.pathTo(zipPath)]);
    assert.deepEqual([library, mods[0].prefabs.spawned], ["game", 1]);
  },
  "game fetch, with Node standing in for SteamCMD"() {
    // Node takes SteamCMD's first argument for the script to run.
    const cwd = join(scratch, "steamcmd");
    standInInstall(join(cwd, "server"), "222");
    write(join(cwd, "+force_install_dir"), 'require("fs").cpSync("server", process.argv[2], { recursive: true });');
    assert.match(dstlab(["game", "fetch", "--steamcmd", product.pathTo(product.node)], { cwd }).stdout, /build 222/);
  },
  ...(values.wine && {
    "--game auto, from the fetched copy and then through the registry"() {
      findsBuild("auto", "222");
      const steam = join(scratch, "蒸汽 Steam");
      standInInstall(join(steam, "steamapps/common/Don't Starve Together"), "333");
      product.setRegistry("HKCU\\Software\\Valve\\Steam", "SteamPath", product.pathTo(steam).replaceAll("\\", "/"));
      findsBuild("auto", "333");
    },
  }),
};

try {
  product.install();
  for (const [name, step] of Object.entries(STEPS)) {
    step();
    console.log(`ok  ${name}`);
  }
  if (!realGame)
    console.log("--game met only a stand-in: set DSTLAB_GAME to an unpacked scripts folder for the real one.");
} finally {
  product.stop();
  rmSync(scratch, { recursive: true, force: true });
}
