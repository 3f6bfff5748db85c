-- The seasonal events.
local State, Steps = require("actions/state"), require("actions/steps")
local part, says = State.part, State.says

local actions = {}

actions.WINTERSFEAST_FEAST = {
    priority = 1,
    fn = Steps.succeed,
}

-- Only a full-grown snowman takes another ball, so a snowball on the ground first becomes one.
local function grow_into_snowman(ball)
    local x, y, z = ball.Transform:GetWorldPosition()
    local size = ball.components.snowmandecoratable:GetSize()
    if says(ball, "stackable", "IsStack") then
        ball.components.stackable:Get():Remove()
        ball.components.inventoryitem:DoDropPhysics(x, y, z, true)
    else
        ball:Remove()
    end
    local snowman = SpawnPrefab("snowman")
    snowman:SetSize(size)
    snowman.Transform:SetPosition(x, 0, z)
    return snowman
end

local function stack_snowball(doer, base, ball)
    local fits, reason = base.components.snowmandecoratable:CanStack(doer, ball)
    if not fits then return false, reason end
    if CanEntitySeeTarget(doer, base) then
        base = base:HasTag("heavy") and base or grow_into_snowman(base)
        base.components.snowmandecoratable:Stack(doer, ball)
    end
    return true
end

actions.DECORATESNOWMAN = {
    distance = 1.5, encumbered_valid = true, invalid_hold_action = true,
    strfn = function(act)
        if act.invobject then return act.invobject.components.snowmandecoratable and "STACK" end
        local inventory = act.doer.replica.inventory
        return inventory and inventory:IsHeavyLifting() and "STACK" or nil
    end,
    fn = function(act)
        local doer, item, snowman = act.doer, act.invobject, part(act.target, "snowmandecoratable")
        if snowman == nil then return end
        local ball = item
            or says(doer, "inventory", "IsHeavyLifting") and doer.components.inventory:GetEquippedItem(EQUIPSLOTS.BODY)
        if part(ball, "snowmandecoratable") then return stack_snowball(doer, act.target, ball) end
        if item == nil then return end
        local free, reason = snowman:CanBeginDecorating(doer)
        if not free then return false, reason end
        if not CanEntitySeeTarget(doer, act.target) then return true end
        local equippable = item.components.equippable
        if equippable and equippable.equipslot == EQUIPSLOTS.HEAD then
            snowman:EquipHat(item)
        else
            snowman:BeginDecorating(doer, item)
        end
        return true
    end,
}

--- Gets a pumpkin out of its holder. Returns whether it now lies on the ground.
local function set_down(pumpkin, doer)
    local item = pumpkin.components.inventoryitem
    if not (item and item.owner) then return true end
    local carrier = item:GetGrandOwner()
    if carrier ~= doer and carrier.components.inventory then return false end
    local storage = State.storage_of(item.owner)
    if storage then storage:DropItem(pumpkin) end
    return not item:IsHeld()
end

actions.CARVEPUMPKIN = {
    distance = 1.5,
    fn = function(act)
        local doer, pumpkin = act.doer, act.target
        local carvable = part(pumpkin, "pumpkincarvable") or part(pumpkin, "pumpkinhatcarvable")
        if carvable == nil then return end
        local free, reason = carvable:CanBeginCarving(doer)
        if not free then return false, reason end
        if not CanEntitySeeTarget(doer, pumpkin) then return true end
        if not set_down(pumpkin, doer) then return false end
        carvable:BeginCarving(doer)
        return true
    end,
}
actions.HALLOWEENMOONMUTATE = {
    priority = -1,
    fn = function(act)
        local potion, target = part(act.invobject, "halloweenpotionmoon"), act.target
        if potion == nil then return end
        if target == nil or State.is_alight(target) or says(target, "freezable", "IsFrozen") then return false end
        potion:Use(act.doer, target)
        return true
    end,
}

actions.CARNIVAL_HOST_SUMMON = {}
actions.CARNIVALGAME_FEED = {
    mount_valid = true,
    fn = function(act)
        local food, nest = act.invobject, act.target
        local game = food and food:IsValid() and nest and nest:IsValid() and nest.components.carnivalgamefeedable
        if not game then return end
        if not game.enabled then return false, "TOO_LATE" end
        return game:DoFeed(food, act.doer)
    end,
}
actions.HIDEANSEEK_FIND = {
    priority = 1, mount_valid = true, rmb = true,
    fn = function(act)
        local spot = part(act.target or act.invobject, "hideandseekhidingspot")
        if spot == nil then return end
        spot:SearchHidingSpot(act.doer)
        return true
    end,
}
actions.START_CARRAT_RACE = {
    rmb = true,
    fn = function(act)
        local doer, gate = act.doer, act.target
        if not (gate and says(gate, "yotc_racestart", "CanInteract")) or State.is_ruined(gate) then return end
        local manager = TheWorld.components.yotc_raceprizemanager
        local race = manager and manager:GetRaceById(gate)
        if (race and race.num_racers or 0) <= 0 then return false, "NO_RACERS" end
        gate.components.yotc_racestart:StartRace()
        if gate.racestartstring then
            doer:DoTaskInTime(2, function()
                if gate:HasTag("race_on") then doer.components.talker:Say(GetString(doer, gate.racestartstring)) end
            end)
        end
        return true
    end,
}

return actions
