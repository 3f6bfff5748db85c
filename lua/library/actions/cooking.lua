local Reach, Labels, State = require("actions/reach"), require("actions/labels"), require("actions/state")
local part, says = State.part, State.says

local actions = {}

local function cook_on_fire(doer, food, fire)
    local inventory, cooker, place = doer.components.inventory, fire.components.cooker, fire:GetPosition()
    food = inventory:RemoveItem(food)
    food.Transform:SetPosition(place:Get())
    if cooker:CanCook(food, doer) then
        if food.components.health then
            doer:PushEvent("murdered", { victim = food, stackmult = 1 })
            if food.components.combat then doer:PushEvent("killed", { victim = food }) end
        end
        local dish = cooker:CookItem(food, doer)
        if dish ~= nil then
            inventory:GiveItem(dish, nil, place)
            return true
        end
        if not food:IsValid() then return false end
    end
    inventory:GiveItem(food, nil, place)
    return false
end

local function start_pot(doer, pot)
    local stewer = pot.components.stewer
    if stewer:IsCooking() then return true end
    if says(pot, "container", "IsOpenedByOthers", doer) then return false, "INUSE" end
    if not stewer:CanCook() then return false end
    stewer:StartCooking(doer)
    return true
end

local function pop_out(dish)
    local angle, speed = math.random() * TWOPI, math.random() * 2
    dish.Physics:SetVel(speed * math.cos(angle), GetRandomWithVariance(8, 4), speed * math.sin(angle))
end

local function cook_with_tool(doer, pile, cooker)
    local place = pile:GetPosition()
    if doer:GetPosition():Dist(place) > 2 then return false, "TOOFAR" end
    local owner = pile.components.inventoryitem:GetGrandOwner()
    local storage = owner and State.storage_of(owner)
    local stacked = says(pile, "stackable", "IsStack")
    local food = stacked and pile.components.stackable:Get() or pile
    local split = food ~= pile
    if split then food.Transform:SetPosition(place:Get()) end

    if cooker:CanCook(food, doer) then
        if food.components.health and food.components.combat then doer:PushEvent("killed", { victim = food }) end
        local dish = cooker:CookItem(food, doer)
        if dish ~= nil and storage then
            storage:GiveItem(dish, nil, place)
        elseif dish ~= nil then
            dish.Transform:SetPosition(place:Get())
            if stacked and dish.Physics then pop_out(dish) end
        end
        if dish ~= nil or not food:IsValid() then return dish ~= nil end
    end
    if storage then
        storage:GiveItem(food, nil, place)
    elseif split then
        pile.components.stackable:SetStackSize(pile.components.stackable:StackSize() + 1)
        food:Remove()
    end
    return false
end

actions.COOK = {
    priority = 1, mount_valid = true,
    stroverridefn = function(act)
        return act.target and act.target:HasTag("spicer") and STRINGS.ACTIONS.SPICE or nil
    end,
    fn = function(act)
        local doer, target, item = act.doer, act.target, act.invobject
        if target.components.cooker then return cook_on_fire(doer, item, target) end
        if target.components.stewer then return start_pot(doer, target) end
        local tool = target.components.cookable and part(item, "cooker")
        if tool then return cook_with_tool(doer, target, tool) end
    end,
}
actions.DRY = {
    fn = function(act)
        local doer, rack, dryer = act.doer, act.target, act.target.components.dryer
        if dryer == nil then return end
        if not dryer:CanDry(act.invobject) then return false end
        local food = doer.components.inventory:RemoveItem(act.invobject)
        if dryer:StartDrying(food) then
            TheWorld:PushEvent("CHEVO_starteddrying", { target = rack, doer = doer })
            return true
        end
        doer.components.inventory:GiveItem(food, nil, rack:GetPosition())
        return false
    end,
}

local function can_be_preserved(food)
    return food.components.health == nil and food:HasAnyTag("fresh", "stale", "spoiled")
        and food:HasTag("cookable") and not food:HasTag("deployable")
end

actions.APPLYPRESERVATIVE = {
    strfn = function(act) return act.invobject and act.invobject.prefab == "saltrock" and "SALT" or nil end,
    fn = function(act)
        local food, preservative = act.target, part(act.invobject, "preservative")
        if not (food and preservative and can_be_preserved(food)) then return false end
        local stack = preservative.divide_effect_by_stack_size and food.components.stackable
        local perishable = food.components.perishable
        local gain = preservative.percent_increase / (stack and stack.stacksize or 1)
        perishable:SetPercent(perishable:GetPercent() + gain)
        local spent = act.doer.components.inventory:RemoveItem(act.invobject)
        if spent then spent:Remove() end
        return spent ~= nil
    end,
}

local function fill(act)
    local target, item, point = act.target, act.invobject, act:GetActionPoint()
    local vessel, source = item, target
    if target and not target:HasTag("watersource") then
        if not item:HasTag("watersource") then return false end
        vessel, source = target, item
    end
    if not (vessel and (source or point)) then return false end
    local fillable = vessel.components.fillable
    if point == nil then return (fillable:Fill(source)) end
    if not (fillable.acceptsoceanwater and TheWorld.Map:IsOceanAtPoint(point.x, 0, point.z)) then
        return false, fillable.oceanwatererrorreason
    end
    fillable:Fill()
    return true
end

actions.FILL = {
    fn = fill,
}
actions.FILL_OCEAN = {
    is_relative_to_platform = true,
    fn = fill,
    extra_arrive_dist = Reach.drop,
    stroverridefn = Labels.of("FILL"),
}
actions.BOTTLE = {
    mount_valid = true,
    fn = function(act)
        local bottler = part(act.invobject, "bottler")
        if bottler then return bottler:Bottle(act.target, act.doer) end
    end,
}

return actions
