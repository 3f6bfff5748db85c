local function taken(inst, taker)
    local trap = inst.components.bait.trap
    if trap then trap:BaitTaken(taker) end
    return trap ~= nil
end

local function on_gone(inst)
    local trap = inst.components.bait.trap
    if trap then trap:RemoveBait() end
end

local LISTENERS = {
    onremove = on_gone,
    onpickup = on_gone,
    oneaten = function(inst, data) taken(inst, data.eater) end,
    onstolen = function(inst, data)
        local inventory = not taken(inst, data.thief) and data.thief.components.inventory
        if inventory then inventory:GiveItem(inst) end
    end,
}

---@class Bait
---@field trap table? the trap component that it lies in
local Bait = Class(function(self, inst)
    self.inst = inst
    for event, listener in pairs(LISTENERS) do inst:ListenForEvent(event, listener) end
end)

function Bait:OnRemoveFromEntity()
    for event, listener in pairs(LISTENERS) do self.inst:RemoveEventCallback(event, listener) end
end

function Bait:IsFree() return self.trap == nil end
function Bait:GetDebugString() return self.trap and "set in " .. tostring(self.trap) or "loose" end

return Bait
