import { join } from "node:path";
import { World } from "../../src/world/index.ts";
import { folderWith, modFiles } from "../support/files.ts";

/** Stands where the game's worldgen_main.lua does: it runs the mod, and then tries to place each room's prefabs. */
const GENERATION = `
ROOMS, TAGS = {}, { Shady = function() end }
if GEN_MODDATA ~= "null" then
    local ran, problem = xpcall(kleiloadlua("../mods/glade/modworldgenmain.lua"), debug.traceback)
    if not ran then WorldSim:LuaPrint("MOD ERROR: " .. problem) end
end
if LEVEL_HOOK then LEVEL_HOOK() end
local function try()
    WorldSim:SetWorldSize(20, 20)
    local ents = { rock = "return {{x=" .. SEED .. ",z=0}}" }
    for _, room in ipairs(ROOMS) do
        for _, tag in ipairs(room.tags or {}) do TAGS[tag]() end
        if room.places then ents[room.places] = "return {{x=0,z=0}}" end
        if room.too_large then WorldSim:LuaPrint("Warning! Could not find a spot for " .. room.too_large .. " in node a") end
        local required = room.required_prefabs and room.required_prefabs[1] or GEN_PARAMETERS
        if not ents[required] then return WorldSim:LuaPrint("PANIC: missing required prefab [" .. required .. "]!") end
    end
    if not ents[GEN_PARAMETERS] then return WorldSim:LuaPrint("PANIC: no start") end
    return { ents = ents, meta = "return {}", map = "return {width=20,height=20,topology={}}" }
end
for _ = 1, 5 do
    local parts = try()
    if parts then return parts end
end
`;

/** What generation needs, with a mod that has this modworldgenmain.lua. `level` is a prefab that must be placed. */
export function settingFor(modworldgenmain: string, level = "rock") {
  const folder = folderWith({
    "scripts/worldgen_main.lua": GENERATION,
    ...modFiles("glade", { "modmain.lua": "", "modworldgenmain.lua": modworldgenmain }),
  });
  const open = () => new World({ overlay: join(folder, "scripts"), mods: [join(folder, "glade")] });
  return { folder, open, world: open(), parameters: { location: "forest", level, mods: "{}" }, seed: 7 };
}
