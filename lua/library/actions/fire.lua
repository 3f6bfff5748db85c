local State = require("actions/state")
local part, says = State.part, State.says

local actions = {}

local function put_back(inventory, fuel, stack)
    local stackable = stack.components.stackable
    if fuel ~= stack and inventory:GetActiveItem() == stack and stackable and not stackable:IsFull() then
        fuel = stackable:Put(fuel)
    end
    if fuel then inventory:GiveItem(fuel) end
end

local function add_fuel(act)
    local doer, item, inventory = act.doer, act.invobject, act.doer.components.inventory
    if not (inventory and item) then
        return doer.components.fueler and says(act.target, "fueled", "TakeFuelItem", nil, doer) or nil
    end
    local fuel = inventory:RemoveItem(item)
    if fuel == nil then return end
    if says(act.target, "fueled", "TakeFuelItem", fuel, doer) then return true end
    put_back(inventory, fuel, item)
end

actions.ADDFUEL = {
    mount_valid = true, paused_valid = true,
    fn = add_fuel,
}
actions.ADDWETFUEL = {
    mount_valid = true, paused_valid = true,
    fn = add_fuel,
}
actions.LIGHT = {
    priority = -4,
    fn = function(act)
        local lighter = part(act.invobject, "lighter")
        if lighter == nil then return end
        act.doer:PushEvent("onstartedfire", { target = act.target })
        lighter:Light(act.target, act.doer)
        return true
    end,
}
actions.STOKEFIRE = {
    distance = 8, invalid_hold_action = true, mount_valid = true, rmb = true,
    fn = function(act)
        local fire = act.target
        if not (says(fire, "burnable", "IsBurning") and act.doer:HasTag("controlled_burner")) then return end
        if not fire:HasTag("stokeablefire") then return false end
        fire.components.burnable:StokeControlledBurn()
        return true
    end,
}
actions.SMOTHER = {
    priority = 1, mount_valid = true,
    fn = function(act)
        if not says(act.target, "burnable", "IsSmoldering") then return end
        act.target.components.burnable:SmotherSmolder(act.invobject or act.doer)
        return true
    end,
}
actions.EXTINGUISH = {
    fn = function(act)
        local burning, fueled = says(act.target, "burnable", "IsBurning"), act.target.components.fueled
        if fueled and (burning or fueled.canbespecialextinguished) and not fueled:IsEmpty() then
            fueled:ChangeSection(-1)
        elseif burning then
            act.target.components.burnable:Extinguish()
        end
        return burning or nil
    end,
}
actions.MANUALEXTINGUISH = {
    priority = 1,
    fn = function(act)
        if not (act.invobject:HasTag("frozen") and says(act.target, "burnable", "IsBurning")) then return end
        act.target.components.burnable:Extinguish(true, TUNING.SMOTHERER_EXTINGUISH_HEAT_PERCENT, act.invobject)
        return true
    end,
}

return actions
