local Reach, State, Steps = require("actions/reach"), require("actions/state"), require("actions/steps")
local part = State.part

local actions = {}

actions.FISH = {
    fn = function(act)
        local rod = act.invobject.components.fishingrod
        if rod then rod:StartFishing(act.target, act.doer) end
        return true
    end,
}
actions.REEL = {
    instant = true,
    strfn = function(act)
        local rod = act.invobject.replica.fishingrod
        if rod == nil or rod:GetTarget() ~= act.target then return nil end
        return rod:HasHookedFish() and "REEL" or act.doer:HasTag("nibble") and "HOOK" or "CANCEL"
    end,
    fn = function(act)
        local rod = act.invobject.components.fishingrod
        if rod and rod:IsFishing() then
            rod[rod:HasHookedFish() and "Reel" or rod:FishIsBiting() and "Hook" or "StopFishing"](rod)
        end
        return true
    end,
}
actions.FISH_OCEAN = {
    disable_platform_hopping = true, is_relative_to_platform = true, rmb = true,
    fn = function() return false, "TOODEEP" end,
    customarrivecheck = Reach.water_ahead(0.25),
}

local function sea_rod(act)
    return part(act.invobject or State.in_hand(act.doer), "oceanfishingrod")
end

local function end_sea_fishing(state_name, method, argument)
    return function(act)
        local rod = sea_rod(act)
        if rod then
            act.doer.sg:GoToState(state_name)
            rod[method](rod, argument)
        end
        return true
    end
end

actions.OCEAN_FISHING_POND = {
    fn = function(act)
        if act.target:HasTag("virtualocean") then return true end
        return false, "WRONGGEAR"
    end,
}
actions.OCEAN_FISHING_CAST = {
    priority = 3, disable_platform_hopping = true, invalid_hold_action = true, is_relative_to_platform = true,
    rmb = true,
    customarrivecheck = Reach.casting_spot,
    fn = function(act)
        local rod, point = sea_rod(act), State.aim(act)
        return rod and rod:Cast(act.doer, point) or nil
    end,
}
actions.OCEAN_FISHING_REEL = {
    priority = 5, do_not_locomote = true, rmb = true, silent_fail = true,
    strfn = function(act)
        local inventory = act.doer.replica.inventory
        local item = act.invobject or inventory and inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
        local rod = item and item:IsValid() and item.replica.oceanfishingrod
        local fish = rod and rod:GetTarget()
        return fish and fish:HasTag("partiallyhooked") and "SETHOOK" or nil
    end,
    fn = function(act)
        local rod = sea_rod(act)
        if rod then return rod:Reel() end
    end,
}
actions.OCEAN_FISHING_STOP = {
    instant = true,
    fn = end_sea_fishing("oceanfishing_stop", "StopFishing", "reeledin"),
}
actions.OCEAN_FISHING_CATCH = {
    priority = 6, instant = true,
    fn = end_sea_fishing("oceanfishing_catch", "CatchFish"),
}
actions.CAST_NET = {
    priority = 10, distance = 12, disable_platform_hopping = true, mount_valid = true, rmb = true,
    fn = function(act)
        local net = part(act.invobject, "fishingnet")
        if net == nil then return false end
        if State.is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        local point = State.aim(act)
        net:CastNet(point.x, point.z, act.doer)
        return true
    end,
}

actions.OCEAN_TRAWLER_LOWER = {
    distance = 2.8, rmb = true,
    fn = Steps.tell_target("oceantrawler", "Lower"),
}
actions.OCEAN_TRAWLER_RAISE = {
    distance = 2.8, rmb = true,
    fn = Steps.tell_target("oceantrawler", "Raise"),
}
actions.OCEAN_TRAWLER_FIX = {
    distance = 2.8,
    fn = function(act)
        local trawler = act.target.components.oceantrawler
        if trawler then
            act.doer.components.talker:Say(GetDescription(act.doer, act.target, "FIXED"))
            trawler:Fix()
        end
        return true
    end,
}

local function COMPARE_WEIGHABLE_TEST(scale, item)
    for _, kind in pairs(TROPHYSCALE_TYPES) do
        if scale:HasTag("trophyscale_" .. kind) and item:HasTag("weighable_" .. kind) then return true end
    end
    return false
end

local function carried_on_back(doer)
    local load = doer.components.inventory:GetEquippedItem(EQUIPSLOTS.BODY)
    return load and load:HasTag("heavy") and load
end

actions.COMPARE_WEIGHABLE = {
    priority = 10, encumbered_valid = true,
    fn = function(act)
        local entry, scale = act.invobject or carried_on_back(act.doer), part(act.target, "trophyscale")
        local accepted = part(entry, "weighable") and scale and scale.accepts_items and not State.is_ruined(act.target)
        if not (accepted and COMPARE_WEIGHABLE_TEST(act.target, entry)) then return false end
        return scale:Compare(entry, act.doer)
    end,
}
actions.REMOVE_FROM_TROPHYSCALE = {
    fn = function(act)
        local target, scale = act.target, act.target.components.trophyscale
        if scale == nil or State.is_ruined(target) or not target:HasTag("trophycanbetaken") then return end
        if scale.takeitemtestfn then
            local allowed, reason = scale.takeitemtestfn(target, act.doer)
            if not allowed then return allowed, reason end
        end
        return scale:TakeItem(act.doer)
    end,
}
actions.WEIGH_ITEM = {
    fn = function(act)
        local scale, load = act.target, act.invobject
        if not (scale and load) then return false end
        if scale.components.itemweigher == nil then scale = act.invobject end
        if scale ~= act.target then load = act.target end
        if scale.components.itemweigher == nil or State.is_ruined(scale) then return false end
        return scale.components.itemweigher:DoWeighIn(load, act.doer)
    end,
}

return actions
