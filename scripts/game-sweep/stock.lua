-- What a sweep tries, and how it clears up.
local Stock = {}

local CLEARING_ROUNDS = 4

function Stock.newest_guid()
    local marker = CreateEntity()
    marker:Remove()
    return marker.GUID
end

--- Removing one entity may spawn another, and a few always replace themselves.
function Stock.remove_newer_than(guid)
    for _ = 1, CLEARING_ROUNDS do
        local last = Stock.newest_guid()
        for newer = guid + 1, last do
            if Ents[newer] then
                Ents[newer]:Remove()
            end
        end
        guid = last
    end
end

function Stock.all_prefabs()
    local names = {}
    for name, prefab in pairs(Prefabs) do
        if prefab.fn then
            names[#names + 1] = name
        end
    end
    table.sort(names)
    return names
end

--- A world, or its network or shard entity, cannot be spawned inside another world.
function Stock.is_world(name)
    local source = debug.getinfo(Prefabs[name].fn, "S").source
    return source:match("/world%.lua$") or source:match("_network%.lua$")
end

return Stock
