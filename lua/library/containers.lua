-- The layout and rules of each kind of container. Mods add to `params`, or wrap `widgetsetup`.
local rules = require("containers/rules")

local params = {}
local Containers = { params = params, MAXITEMSLOTS = 0 }

---Copies a kind's parameters into a container or its replica.
---@param container table
---@param prefab string? the entity's own prefab by default
---@param data table? parameters to use instead
function Containers.widgetsetup(container, prefab, data)
    local layout = data or params[prefab or container.inst.prefab]
    if not layout then return end
    for field, value in pairs(layout) do container[field] = value end
    container:SetNumSlots(#(container.widget.slotpos or {}))
end

local layouts = require("containers/layouts")
for name, layout in pairs(layouts) do
    -- A name stands for the layout of that other container.
    local kind = deepcopy(type(layout) == "string" and layouts[layout] or layout)
    kind.widget.slotpos = {}
    for x, y in kind.slots:gmatch("([^%s,]+) ([^,]+)") do
        table.insert(kind.widget.slotpos, Vector3(tonumber(x), tonumber(y), 0))
    end
    if kind.widget.backdrop then
        kind.widget.slotbg = {}
        for slot in ipairs(kind.widget.slotpos) do kind.widget.slotbg[slot] = shallowcopy(kind.widget.backdrop) end
    end
    kind.slots, kind.widget.backdrop = nil, nil
    rules.apply(name, kind)
    params[name] = kind
    Containers.MAXITEMSLOTS = math.max(Containers.MAXITEMSLOTS, #kind.widget.slotpos)
end

return Containers
