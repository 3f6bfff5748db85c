-- What creatures do by their brains.
local State = require("actions/state")
local part, says = State.part, State.says

local actions = {}

actions.GOHOME = {
    fn = function(act)
        local doer, home = act.doer, act.target
        if doer.force_onwenthome_message then doer:PushEvent("onwenthome") end
        if home then
            local keeper = home.components.spawner or home.components.childspawner or home.components.hideout
            if keeper then return keeper:GoHome(doer) end
            home:PushEvent("onwenthome", { doer = doer })
        elseif act.pos == nil then
            return
        end
        doer:Remove()
        return true
    end,
}
actions.INVESTIGATE = {
    fn = function(act)
        local doer = act.doer
        if not says(doer, "knownlocations", "GetLocation", "investigate") then return end
        doer.components.knownlocations:RememberLocation("investigate", nil)
        if doer.components.combat then doer.components.combat:TryRetarget() end
        return true
    end,
}
actions.COMMENT = {
    distance = 4,
    fn = function(act)
        local doer, comment = act.doer, act.doer.comment_data
        if comment == nil then return end
        local queue = doer.components.npc_talker
        local voice = queue or doer.components.talker
        if voice and comment.do_chatter then
            voice:Chatter(comment.speech, comment.chatter_index, nil, nil, comment.chat_priority)
        elseif voice then
            voice:Say(comment.speech)
        end
        if queue and queue:haslines() then queue:donextline() end
        doer.comment_data = nil
    end,
}

local STEALING_RANGE = 4

actions.STEAL = {
    fn = function(act)
        local doer, target = act.doer, act.target
        local victim, loot = target, nil
        if target.components.inventory == nil then
            local item = target.components.inventoryitem
            victim, loot = item and item.owner, target
        end
        if doer:GetDistanceSqToInst(target) >= STEALING_RANGE ^ 2 then return end
        if victim then
            local thief = doer.components.thief
            if thief then return thief:StealItem(victim, loot, act.attack == true) end
        elseif target.components.dryer then
            return target.components.dryer:DropItem() or nil
        end
    end,
}
actions.POLLINATE = {
    fn = function(act)
        local pollinator = act.doer.components.pollinator
        if pollinator == nil then return end
        if act.target then return pollinator:Pollinate(act.target) end
        return pollinator:CreateFlower()
    end,
}
actions.LAYEGG = {
    fn = function(act)
        local nest = act.target.components.pickable
        if nest and not nest.canbepicked then return nest:Regen() end
    end,
}
actions.SUMMONGUARDIAN = {
    distance = 5,
    fn = function(act)
        local guardian = part(act.target, "guardian")
        if guardian then guardian:Call() end
    end,
}
actions.NUZZLE = {
    fn = function(act) return act.target and true end,
}

local HILLS = { mole = "molehill", molebat = "molebathill" }

actions.MAKEMOLEHILL = {
    priority = 4, distance = 0,
    fn = function(act)
        local digger = act.doer
        if HILLS[digger.prefab] == nil then return end
        local hill = SpawnPrefab(HILLS[digger.prefab])
        hill.Transform:SetPosition(digger.Transform:GetWorldPosition())
        hill:AdoptChild(digger)
        if digger.prefab == "mole" then digger.needs_home_time = nil end
        return true
    end,
}
actions.STEALMOLEBAIT = {
    distance = 0.75,
    fn = function(act)
        if not (act.target and act.doer.prefab == "mole") then return end
        act.target.selectedasmoletarget = nil
        act.target:PushEvent("onstolen", { thief = act.doer })
        return true
    end,
}
actions.MOLEPEEK = {
    distance = 1,
    fn = function(act)
        act.doer:PushEvent("peek")
        return true
    end,
}
actions.HAIRBALL = {
    distance = 3,
    fn = function(act) return act.doer.prefab == "catcoon" or nil end,
}

local function is_small_prey(cat, target)
    local health = target.components.health
    return health and health.maxhealth <= TUNING.PENGUIN_HEALTH and says(target, "combat", "CanBeAttacked", cat)
        and not says(cat, "follower", "IsLeaderSame", target)
end

local function play_with(cat, target, airborne)
    local parts = target.components
    if parts.cattoy then
        parts.cattoy:Play(cat, airborne)
    elseif parts.poppable then
        parts.poppable:Pop()
    elseif cat.components.combat and math.random() < TUNING.CATCOON_ATTACK_CONNECT_CHANCE
        and is_small_prey(cat, target) and (airborne or not target:HasTag("player")) then
        cat.components.combat:DoAttack(target, nil, nil, nil, 2)
    elseif not airborne and cat.components.inventory and parts.inventoryitem and parts.inventoryitem.canbepickedup
        and math.random() < TUNING.CATCOON_PICKUP_ITEM_CHANCE then
        if parts.bait then
            target:PushEvent("onstolen", { thief = cat })
        else
            cat.components.inventory:GiveItem(target)
        end
    elseif says(target, "activatable", "CanActivate", cat)
        and math.random() < TUNING.CATCOON_ACTIVATE_CONNECT_CHANCE then
        parts.activatable:DoActivate(cat)
    end
end

actions.CATPLAYGROUND = {
    distance = 1,
    fn = function(act)
        if act.target then play_with(act.doer, act.target, false) end
        return true
    end,
}
actions.CATPLAYAIR = {
    distance = 2,
    fn = function(act)
        if act.target == nil then return end
        play_with(act.doer, act.target, true)
        act.doer.last_play_air_time = GetTime()
        return true
    end,
}

return actions
