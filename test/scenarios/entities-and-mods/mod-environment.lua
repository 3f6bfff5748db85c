-- mods: test/fixtures/mods/surveyor
local show = require("support/show")

local mod = ModManager:GetMod("surveyor")
local seen = require("surveyor/notes")
for _, stage in ipairs({ "modinfo", "modworldgenmain", "modmain", "world" }) do
    local names = stage == "world" and sortedKeys(mod) or seen[stage]
    Lab.out(stage .. ":")
    for first = 1, #names, 5 do Lab.out("  " .. table.concat(names, " ", first, math.min(#names, first + 4))) end
end
show("globals while mods load", seen.globals)
show("registries", sortedKeys(mod.postinitfns), sortedKeys(mod.postinitdata))
show("info", mod.modinfo.version, mod.modinfo.version_compatible, mod.modinfo.folder_name, mod.MODROOT)
