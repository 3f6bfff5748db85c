import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../world/package-root.ts";

/** Contents by path, relative to the mod's folder. */
export type Files = Map<string, string>;

const SPEC = "spec/mod_spec.lua";

const FIRST_SPEC = `-- Run with \`dstlab test\`. Each test gets a clean world with this mod loaded.
describe("the mod", function()
    it("lets a player join, live for ten seconds and come back from a save", function()
        local player = Lab.player("wilson", 0, 0)
        Lab.run(10)

        player = Lab.reload(player)

        assert.is_false(player.components.health:IsDead())
    end)

    -- Spawn one of your prefabs with Lab.spawn, let time pass with Lab.run or Lab.wait, and assert what happened.
    pending("does what it is for")
end)
`;

/** The starter mod with its spec, under this title. */
export function newModFiles(title: string): Files {
  const root = join(packageRoot(), "mods", "starter");
  const files: Files = new Map();
  for (const path of readdirSync(root, { recursive: true, encoding: "utf8" }).sort()) {
    if (!statSync(join(root, path)).isFile()) continue;
    const text = readFileSync(join(root, path), "utf8");
    const titled = path === "modinfo.lua" ? text.replace(/^name = .*/, () => `name = ${luaString(title)}`) : text;
    files.set(path.replaceAll("\\", "/"), titled);
  }
  return files;
}

/** A first spec, for a mod that exists. */
export function testingFiles(): Files {
  return new Map([[SPEC, FIRST_SPEC]]);
}

function luaString(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(/\p{Cc}/gu, " ")}"`;
}
