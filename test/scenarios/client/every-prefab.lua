-- library: built-in
-- Every prefab that the library has reaches a client, lives, and goes, without a server's component, brain or graph.
local _, client = Lab.join("wilson", 0, 0)
local OF_THE_WORLD = { forest = true, forest_network = true, shard_network = true, focalpoint = true, minimap = true }
local SHARED = table.invert({ "despawnfader", "floater", "talker" })

local spawned = {}
for name, prefab in orderedPairs(PREFABDEFINITIONS) do
    if prefab.fn and name ~= "wilson" and not OF_THE_WORLD[name] then
        local inst = Lab.spawn(name, 30 + #spawned % 8 * 3, #spawned % 56 - 28)
        if inst.Network then spawned[#spawned + 1] = inst end
    end
end
Lab.step(5)

local arrived = 0
for _, inst in ipairs(spawned) do
    local parts, has_mind = client:eval([[
        local inst = ...
        if inst then return table.getkeys(inst.components), (inst.sg or inst.brainfn) ~= nil end
    ]], inst)
    arrived = arrived + (parts and 1 or 0)
    if not parts and inst:IsValid() then Lab.out(inst.prefab .. " did not arrive") end
    if has_mind then Lab.out(inst.prefab .. " has a mind") end
    for _, part in ipairs(parts or {}) do
        if not SHARED[part] then Lab.out(inst.prefab .. " has " .. part) end
    end
    inst:Remove()
end
Lab.step(3)
Lab.out("over 200 arrived: " .. tostring(arrived > 200))
