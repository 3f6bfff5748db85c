---The files under prefabs/ that start-up loads. A later file's prefab takes the place of an earlier one's.
PREFABFILES = {}

for _, subject in ipairs({ "world", "effects", "items", "creatures", "players" }) do
    ConcatArrays(PREFABFILES, require("prefablist/" .. subject))
end
