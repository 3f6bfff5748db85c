-- Numbers the equip slots for the network, once the mods have added theirs.
local Equipslotutil = {}

local names, ids

function Equipslotutil.Initialize()
    assert(names == nil, "the equip slots can be set up only once")
    names = table.reverse(sortedKeys(table.invert(EQUIPSLOTS)))
    assert(#names <= 63, "EQUIPSLOTS has more than the 63 slots that can be networked")
    ids = table.invert(names)
end

---@type fun(slot: string): integer?
function Equipslotutil.ToID(slot) return ids[slot] end
---@type fun(id: integer): string?
function Equipslotutil.FromID(id) return names[id] end
---@return integer
function Equipslotutil.Count() return #names end

return Equipslotutil
