local Labels, Reach, State = require("actions/labels"), require("actions/reach"), require("actions/state")
local may_feed_player = require("actions/feedingrule")
local part, says = State.part, State.says

local actions = {}

actions.EAT = {
    floating_valid = true, mount_valid = true,
    strfn = Labels.by_tag("invobject", "fooddrink", "DRINK"),
    fn = function(act)
        local food, mouth = act.target or act.invobject, act.doer.components
        if food == nil then return end
        if food.components.edible and mouth.eater then return mouth.eater:Eat(food, act.doer) end
        if food.components.soul and mouth.souleater then return mouth.souleater:EatSoul(food) end
        local hook = mouth.oceanfishable and food.components.oceanfishable
        if hook then return mouth.oceanfishable:SetRod(hook:GetRod()) end
    end,
}

-- A pet that dies of its meal in someone's pocket leaves its loot in the same slot.
local function leave_loot(pet, owner, feeder)
    local item = pet.components.inventoryitem
    local carrier = item:GetGrandOwner()
    local place = carrier:GetPosition()
    item:RemoveFromOwner(true)
    local slot = pet.prevslot
    pet.Transform:SetPosition(place:Get())
    local cry = pet.components.health.murdersound
    if cry and carrier.SoundEmitter then carrier.SoundEmitter:PlaySound(FunctionOrValue(cry, pet, feeder)) end
    local lootdropper = pet.components.lootdropper
    local storage = lootdropper and State.storage_of(owner)
    for _ = 1, storage and State.stack_size(pet) or 0 do
        for _, prefab in ipairs(lootdropper:GenerateLoot()) do
            local loot = SpawnPrefab(prefab)
            if loot then storage:GiveItem(loot, slot) end
        end
    end
end

local function poisoned(pet, feeder)
    pet.causeofdeath = feeder
    local owner = pet.components.inventoryitem and pet.components.inventoryitem.owner
    if owner then leave_loot(pet, owner, feeder) end
    feeder:PushEvent("killed", { victim = pet })
    if owner then pet:Remove() end
end

actions.FEED = {
    priority = 1, mount_valid = true, rmb = true,
    strfn = Labels.by_tag("invobject", "pet_treat", "TREAT"),
    fn = function(act)
        local doer, food = act.doer, act.invobject
        if State.is_mimic(food) then return false, "ITEMMIMIC" end
        local pet = act.target or doer.components.rider and doer.components.rider:GetMount()
        if pet == nil then return false end
        local trader = pet.components.trader
        if trader then
            local accepts, reason = trader:AbleToAccept(food, doer)
            if not accepts then return false, reason end
            trader:AcceptGift(doer, food, 1)
            return true
        end
        if not says(pet, "eater", "CanEat", food) then return end
        pet.components.eater:Eat(food, doer)
        if pet:IsValid() and says(pet, "health", "IsDead") then poisoned(pet, doer) end
        return true
    end,
}

local function is_ready_to_be_fed(player)
    local sg = player.sg
    return sg:HasStateTag("idle")
        and not (sg:HasStateTag("busy") or sg:HasStateTag("attacking") or sg:HasStateTag("sleeping"))
        and not player:HasAnyTag("playerghost", "wereplayer")
end

local function eating_state(food)
    if food:HasTag("quickeat") then return "quickeat" end
    if food:HasTag("sloweat") then return "eat" end
    return food.components.edible.foodtype == FOODTYPE.MEAT and not food:HasTag("fooddrink") and "eat" or "quickeat"
end

actions.FEEDPLAYER = {
    priority = 3, canforce = true, rmb = true,
    rangecheckfn = Reach.default,
    fn = function(act)
        local doer, player, item = act.doer, act.target, act.invobject
        local eater = player and player:IsValid() and is_ready_to_be_fed(player) and part(player, "eater")
        if not (eater and item.components.edible and eater:CanEat(item)) then return end
        if not may_feed_player(player, item) then return end
        if not eater:PrefersToEat(item) then
            player:PushEvent("wonteatfood", { food = item })
            return true
        end
        local from_cursor = doer.components.inventory:GetActiveItem() == item
        local food = item.components.inventoryitem:RemoveFromOwner()
        if food == nil then return end
        player:AddChild(food)
        food:RemoveFromScene()
        food.components.inventoryitem:HibernateLivingItem()
        food.persists = false
        player.sg:GoToState(eating_state(food), { feed = food, feeder = doer, active = from_cursor })
        return true
    end,
}

return actions
