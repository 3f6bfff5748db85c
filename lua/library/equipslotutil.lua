-- Numbers the equip slots for the network, once the mods have added theirs.
local equipslotutil = {}

local names, ids

function equipslotutil.Initialize()
    assert(names == nil, "the equip slots can be set up only once")
    names = table.reverse(sortedKeys(table.invert(EQUIPSLOTS)))
    assert(#names <= 63, "Too many equip slots")
    ids = table.invert(names)
end

---@type fun(slot: string): integer?
function equipslotutil.ToID(slot) return ids[slot] end
---@type fun(id: integer): string?
function equipslotutil.FromID(id) return names[id] end
---@return integer
function equipslotutil.Count() return #names end

return equipslotutil
