---The files under prefabs/ that start-up loads.
PREFABFILES = {}

for _, subject in ipairs({ "world", "effects", "items", "creatures", "players" }) do
    if kleifileexists("scripts/prefablist/" .. subject .. ".lua") then
        ConcatArrays(PREFABFILES, require("prefablist/" .. subject))
    end
end
