local Kit = require("util/componentkit")
local SourceModifierList = require("util/sourcemodifierlist")

local function on_death(inst)
    Kit.tell(inst, "inventory", "DropEverything", true)
end

local function on_owner_despawned(inst)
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
    inst:ListenForEvent("death", on_death)
    inst:ListenForEvent("player_despawn", on_owner_despawned)
    if inst.replica.inventory.classified then
        makereadonly(self, "maxslots")
        makereadonly(self, "acceptsstacks")
        makereadonly(self, "ignorescangoincontainer")
    end
end, nil, {
    heavylifting = Kit.replicated("inventory", "SetHeavyLifting"),
    floaterheld = Kit.replicated("inventory", "SetFloaterHeld"),
})

function Inventory:EnableDropOnDeath()
    if not self.dropondeath then self.inst:ListenForEvent("death", on_death) end
    self.dropondeath = true
end

function Inventory:DisableDropOnDeath()
    self.inst:RemoveEventCallback("death", on_death)
    self.dropondeath = false
end

Inventory.OnRemoveFromEntity = Inventory.DisableDropOnDeath

Kit.include(Inventory, "components/inventory/search", "components/inventory/giving", "components/inventory/removing",
    "components/inventory/equipment", "components/inventory/protection", "components/inventory/cursor",
    "components/inventory/tiles", "components/inventory/visibility", "components/inventory/saving")

return Inventory
