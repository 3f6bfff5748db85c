-- A player's first spawn, saves, loads, sleep and departure. A character's own hooks run inside these.
local Mortality = require("prefabs/player/mortality")

local Persistence = {}

---@param items? string[] prefabs
function Persistence.GiveStartingItems(inst, items, starting_item_skins)
    local inventory = inst.components.inventory
    inventory.ignoresound = true
    for _, prefab in ipairs(items or {}) do
        local item = SpawnPrefab(prefab, starting_item_skins and starting_item_skins[prefab], nil, inst.userid)
        inventory:GiveItem(item)
    end
    inventory.ignoresound = false
end

local hooks = {}

function hooks.OnSave(inst, data)
    data.is_ghost = inst:HasTag("playerghost") or nil
    data.skin_name = inst.skin_name
    if inst._OnSave ~= nil then return inst:_OnSave(data) end
end

function hooks.OnPreLoad(inst, data)
    if inst._OnPreLoad ~= nil then inst:_OnPreLoad(data) end
end

function hooks.OnLoad(inst, data)
    inst.OnNewSpawn, inst._OnNewSpawn, inst.starting_inventory = nil, nil, nil
    if data ~= nil and data.is_ghost then Mortality.OnMakePlayerGhost(inst) end
    if inst._OnLoad ~= nil then inst:_OnLoad(data) end
end

function hooks.OnNewSpawn(inst, starting_item_skins)
    Persistence.GiveStartingItems(inst, inst.starting_inventory, starting_item_skins)
    if inst._OnNewSpawn ~= nil then inst:_OnNewSpawn() end
    inst.OnNewSpawn, inst._OnNewSpawn, inst.starting_inventory = nil, nil, nil
    TheWorld:PushEvent("ms_newplayerspawned", inst)
end

function hooks.OnDespawn(inst, migrationdata)
    if inst._OnDespawn ~= nil then inst:_OnDespawn(migrationdata) end
    inst:OnWakeUp()
    inst.components.debuffable:RemoveOnDespawn()
    inst.components.rider:ActualDismount()
    inst.components.inventory:DropEverythingWithTag("irreplaceable")
    inst:PushEvent("player_despawn")
    inst.components.leader:RemoveAllFollowers()
    if inst.components.playercontroller ~= nil then inst.components.playercontroller:Enable(false) end
    inst.components.locomotor:StopMoving()
    inst.components.locomotor:Clear()
end

function Persistence.WrapHooks(inst)
    for name, hook in pairs(hooks) do
        inst["_" .. name], inst[name] = inst[name], hook
    end
end

local function on_sleep_in(inst)
    local inventory = inst.components.inventory
    local held = inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    if held == nil or inst._sleepinghandsitem ~= nil then return end
    inst._sleepinghandsitem = inventory:Unequip(EQUIPSLOTS.HANDS)
    inventory:GiveItem(held)
end

local function on_wake_up(inst)
    local item = inst._sleepinghandsitem
    inst._sleepinghandsitem = nil
    if item ~= nil and item:IsValid() and item.components.inventoryitem:GetGrandOwner() == inst then
        inst.components.inventory:Equip(item)
    end
end

local function save_for_reroll(inst)
    return { age = inst.components.age:OnSave(), builder = inst.components.builder:OnSave() }
end

local function load_for_reroll(inst, data)
    for _, name in ipairs({ "age", "builder" }) do
        if data[name] ~= nil then inst.components[name]:OnLoad(data[name]) end
    end
end

function Persistence.AddDefaultHooks(inst)
    inst.OnSleepIn, inst.OnWakeUp = on_sleep_in, on_wake_up
    inst.SaveForReroll, inst.LoadForReroll = save_for_reroll, load_for_reroll
end

return Persistence
