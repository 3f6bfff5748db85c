local State, Steps = require("actions/state"), require("actions/steps")
local part = State.part

local actions = {}

local function is_boat_cannon_ammo(item)
    return item.projectileprefab ~= nil and item:HasTag("boatcannon_ammo")
end

actions.BOAT_CANNON_LOAD_AMMO = {
    priority = 3, distance = 1.4, mount_valid = true, paused_valid = true, rmb = true,
    fn = function(act)
        local doer, cannon, inventory = act.doer, act.target.components.boatcannon, act.doer.components.inventory
        if not (cannon and inventory) or cannon:IsAmmoLoaded() then return true end
        local held = inventory:GetActiveItem()
        local ammo = held or inventory:FindItem(is_boat_cannon_ammo)
        if held and not is_boat_cannon_ammo(held) then return true end
        if ammo then
            cannon:LoadAmmo(ammo.projectileprefab)
            inventory:RemoveItem(ammo, false, true):Remove()
            doer.components.talker:Say(GetDescription(doer, act.target, "AMMOLOADED"))
        elseif doer.components.talker then
            doer.components.talker:Say(GetDescription(doer, act.target, "NOAMMO"))
        end
        return true
    end,
}
actions.BOAT_CANNON_START_AIMING = {
    distance = 1.4,
    pre_action_cb = Steps.close_spell_wheel,
    fn = function(act)
        local cannon, burnable = part(act.target, "boatcannon"), part(act.target, "burnable")
        local gunner = act.doer.components.boatcannonuser
        if not (cannon and burnable and gunner) or cannon.operator or burnable:IsBurning() then return end
        gunner:SetCannon(act.target)
        return true
    end,
}
actions.BOAT_CANNON_STOP_AIMING = {
    instant = true,
    fn = Steps.tell_doer("boatcannonuser", "SetCannon"),
}
actions.BOAT_CANNON_SHOOT = {
    distance = 9999, do_not_locomote = true,
    fn = function(act)
        local doer, gunner = act.doer, act.doer.components.boatcannonuser
        if gunner == nil then
            if act.target then act.target.sg:GoToState("shoot") end
            return true
        end
        local cannon, point = gunner:GetCannon(), act:GetActionPoint()
        if cannon == nil then return true end
        if point then cannon:FacePoint(point) end
        cannon.sg:GoToState("shoot")
        gunner:SetCannon(nil)
        if doer.sg and doer.sg:HasStateTag("is_using_cannon") then doer.sg:GoToState("aim_cannon_pst") end
        return true
    end,
}

return actions
