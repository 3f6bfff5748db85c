local Reach, State = require("actions/reach"), require("actions/state")
local part, says = State.part, State.says

local actions = {}

actions.HAUNT = {
    mindistance = 2, canforce = true, ghost_exclusive = true, ghost_valid = true,
    rangecheckfn = Reach.default,
    fn = function(act)
        local target, hauntable = act.target, part(act.target, "hauntable")
        if not (hauntable and target:IsValid()) or target:IsInLimbo() then return end
        if says(target, "inventoryitem", "IsHeld") or target:HasAnyTag("haunted", "catchable") then return end
        act.doer:PushEvent("haunt", { target = target })
        hauntable:DoHaunt(act.doer)
        return true
    end,
}
actions.ATTUNE = {
    fn = function(act)
        local attunable = part(act.target, "attunable")
        if attunable then return attunable:LinkToPlayer(act.doer) end
    end,
}
actions.REMOTERESURRECT = {
    ghost_exclusive = true, ghost_valid = true,
    fn = function(act)
        local attuner = act.doer:HasTag("playerghost") and act.doer.components.attuner
        local source = attuner
            and (attuner:GetAttunedTarget("remoteresurrector") or attuner:GetAttunedTarget("gravestoneresurrector"))
        if not source then return end
        act.doer:PushEvent("respawnfromghost", { source = source })
        return true
    end,
}

local function through_bond(command)
    return function(act)
        local flower, bond = part(act.invobject, "summoningitem"), act.doer.components.ghostlybond
        if flower and bond then return command(bond, flower) end
    end
end

actions.CASTSUMMON = {
    priority = 3, mount_valid = true, rmb = true,
    fn = through_bond(function(bond, flower) return bond:Summon(flower.inst) end),
}
actions.CASTUNSUMMON = {
    priority = 3, distance = math.huge, mount_valid = true,
    fn = through_bond(function(bond) return bond:Recall(false) end),
}
actions.COMMUNEWITHSUMMONED = {
    priority = 2, mount_valid = true, rmb = true,
    fn = through_bond(function(bond) return bond:ChangeBehaviour() end),
    strfn = function(act)
        return act.doer:HasTag("has_aggressive_follower") and "MAKE_DEFENSIVE" or "MAKE_AGGRESSIVE"
    end,
}

local function is_drinker(entity)
    return entity ~= nil and entity:HasTag("elixir_drinker")
end

actions.APPLYELIXIR = {
    mount_valid = true,
    stroverridefn = function(act)
        local label = STRINGS.ACTIONS.GIVE[is_drinker(act.target) and "DRINK" or "APPLY"]
        return act.invobject and subfmt(label, { item = act.invobject:GetBasicDisplayName() })
    end,
    fn = function(act)
        local doer, elixir, inventory = act.doer, act.invobject, act.doer.components.inventory
        if not (elixir and inventory) then return end
        if is_drinker(act.target) then
            if elixir:HasTag("super_elixir") then return false, "TOO_SUPER" end
            elixir.components.ghostlyelixir:Apply(doer, act.target)
            return true
        end
        local flower = inventory:FindItem(function(item) return item.components.ghostlyelixirable ~= nil end)
        if flower == nil then return false, "NO_ELIXIRABLE" end
        return elixir.components.ghostlyelixir:Apply(doer, flower)
    end,
}
actions.MUTATE = {
    priority = 2, invalid_hold_action = true, mount_valid = true,
    stroverridefn = function(act)
        local target = act.target
        if not (target and target.getghostgestalttarget) then return nil end
        return subfmt(STRINGS.ACTIONS.MUTATE.MUTATE_TARGET, { target = target:getghostgestalttarget(act.doer) })
    end,
    fn = function(act)
        local gestalter = part(act.target, "ghostgestalter")
        if gestalter == nil then return false end
        return gestalter:DoMutate(act.doer)
    end,
}
actions.GRAVEDIG = {
    distance = 1.8, invalid_hold_action = true, rmb = true,
    fn = function(act)
        local grave, digger = part(act.target, "gravediggable"), part(act.invobject, "gravedigger")
        if grave == nil then return false end
        if digger then digger:OnUsed(act.doer, act.target) end
        return grave:DigUp(act.invobject, act.doer)
    end,
}

return actions
