local kit = require("util/componentkit")
local SourceModifierList = require("util/sourcemodifierlist")

local function OnDeath(inst)
    local inventory = inst.components.inventory
    if inventory then inventory:DropEverything(true) end
end

local function OnOwnerDespawned(inst)
    local inventory = inst.components.inventory
    if inventory == nil then return end
    inventory:ForEachWetableItem(function(item) item:PushEvent("player_despawn") end)
end

---@class Inventory
---@field itemslots table<integer, table>
---@field equipslots table<string, table>
---@field activeitem table? the item on the cursor
---@field opencontainers table<table, true>
local Inventory = Class(function(self, inst)
    self.inst = inst
    self.itemslots, self.equipslots = {}, {}
    self.opencontainers, self.opencontainerproxies = {}, {}
    self.maxslots = GetMaxItemSlots(TheNet:GetServerGameMode())
    self.acceptsstacks, self.dropondeath = true, true
    self.isopen, self.isvisible, self.heavylifting = false, false, false
    self.ignorefull, self.silentfull, self.ignoresound = false, false, false
    self.ignoreoverflow, self.ignorescangoincontainer = false, false
    self.isexternallyinsulated = SourceModifierList(inst, false, SourceModifierList.boolean)
    inst:ListenForEvent("death", OnDeath)
    inst:ListenForEvent("player_despawn", OnOwnerDespawned)
    if inst.replica.inventory.classified then
        makereadonly(self, "maxslots")
        makereadonly(self, "acceptsstacks")
        makereadonly(self, "ignorescangoincontainer")
    end
end, nil, {
    heavylifting = kit.replicated("inventory", "SetHeavyLifting"),
    floaterheld = kit.replicated("inventory", "SetFloaterHeld"),
})

function Inventory:EnableDropOnDeath()
    if not self.dropondeath then self.inst:ListenForEvent("death", OnDeath) end
    self.dropondeath = true
end

function Inventory:DisableDropOnDeath()
    self.inst:RemoveEventCallback("death", OnDeath)
    self.dropondeath = false
end

Inventory.OnRemoveFromEntity = Inventory.DisableDropOnDeath

kit.include(Inventory, "components/inventory/search", "components/inventory/giving", "components/inventory/removing",
    "components/inventory/equipment", "components/inventory/protection", "components/inventory/cursor",
    "components/inventory/tiles", "components/inventory/visibility", "components/inventory/saving")

return Inventory
