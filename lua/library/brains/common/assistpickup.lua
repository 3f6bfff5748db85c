require("behaviours/doaction")

local THINK_PERIOD, CLAIM_TIME = 0.25, 5

local function always()
    return true
end

-- The leader, if it is a player who can be handed things.
local function recipient(inst)
    local leader = inst.components.follower and inst.components.follower:GetLeader()
    local inventory = leader and leader.components.trader and leader.components.inventory
    return inventory and inventory:IsOpenedBy(leader) and leader or nil
end

-- Keeps other helpers that share `claims` away from the item for a while.
local function claim(claims, item, worker)
    if claims[item] and claims[item].task then claims[item].task:Cancel() end
    claims[item] = { worker = worker, task = item:DoTaskInTime(CLAIM_TIME, function() claims[item] = nil end) }
end

local function drop_active_item(inventory, claims)
    local active = inventory:GetActiveItem()
    if active == nil then return end
    inventory:DropItem(active, true, true)
    if claims and claims[active] then
        if claims[active].task then claims[active].task:Cancel() end
        claims[active] = nil
    end
end

---@return boolean has_room, table? only the prefabs that would fit
local function room_for(inventory, wholestacks)
    if not wholestacks then return not inventory:IsFull() end
    local held = inventory:GetFirstItemInAnySlot()
    if held == nil then return true end
    return held.components.stackable ~= nil and not held.components.stackable:IsFull(), { [held.prefab] = true }
end

local function pick_up(inst, options)
    local claims = options.ignorethese
    drop_active_item(inst.components.inventory, claims)
    local has_room, only = room_for(inst.components.inventory, options.wholestacks)
    local leader = has_room and recipient(inst)
    if not (leader and leader:HasTag("player")) then return nil end

    local function search(range, centre)
        return FindPickupableItem(leader, range, options.furthestfirst, centre, claims, only, options.allowpickables,
            inst, options.custom_pickup_filter)
    end
    local item, is_plant
    if options.range_local then item, is_plant = search(options.range_local, inst:GetPosition()) end
    if item == nil then item, is_plant = search(options.range, FunctionOrValue(options.positionoverride, inst)) end
    if item == nil then return nil end
    if claims then claim(claims, item, inst) end
    local action = item.components.trap and ACTIONS.CHECKTRAP or is_plant and ACTIONS.PICK or ACTIONS.PICKUP
    return BufferedAction(inst, item, action)
end

local function give(inst)
    local inventory = inst.components.inventory
    local leader, item = recipient(inst), inventory:GetFirstItemInAnySlot() or inventory:GetActiveItem()
    if leader and item and leader.components.inventory:CanAcceptCount(item, 1) > 0 then
        return BufferedAction(inst, leader, ACTIONS.GIVEALLTOPLAYER, item)
    end
end

local function drop_action(inst)
    local leader = inst.components.follower and inst.components.follower:GetLeader()
    local item = inst.components.inventory:GetFirstItemInAnySlot()
    if not (leader and item) then return nil end
    local drop = BufferedAction(inst, leader, ACTIONS.DROP, item)
    drop.options.wholestack = true
    return drop
end

--- Gathers things for a player who leads, and hands them over or drops them nearby. `parameters` has `range` and may
--- have cond, range_local, give_cond, give_range, furthestfirst, positionoverride, ignorethese, wholestacks,
--- allowpickables and custom_pickup_filter.
---@param self Brain
---@param parameters table
---@return BehaviourNode
local function node_assist_leader_pick_ups(self, parameters)
    local inst = self.inst
    local function leader_is_in_range()
        local leader = inst.components.follower and inst.components.follower:GetLeader()
        local centre = FunctionOrValue(parameters.positionoverride, inst) or inst:GetPosition()
        return leader ~= nil and leader:GetDistanceSqToPoint(centre) < parameters.give_range ^ 2
    end
    local ShouldDeliver = parameters.give_range and leader_is_in_range or parameters.give_cond or always
    return PriorityNode({
        WhileNode(parameters.cond or always, "BC KeepPickup",
            DoAction(inst, function() return pick_up(inst, parameters) end, "BC CustomPickUpAction", true)),
        WhileNode(ShouldDeliver, "BC Should Bring To Leader", PriorityNode({
            DoAction(inst, give, "BC GiveAction", true),
            DoAction(inst, drop_action, "BC DropAction", true),
        }, THINK_PERIOD)),
    }, THINK_PERIOD)
end

return function(BrainCommon)
    BrainCommon.NodeAssistLeaderPickUps = node_assist_leader_pick_ups
end
