ACTION_FILTER_PRIORITIES = {
    paused = 999, ghost = 99, mounted = 20, floaterheld = 15, heavylifting = 10, default = -99,
}

--- Works out which actions a player is offered for a target, a point or an item, best first.
---@class PlayerActionPicker
local PlayerActionPicker = Class(function(self, inst)
    self.inst = inst
    self.map = TheWorld.Map
    self.containers = {}
    self.actionfilterstack = {}
    self:PushActionFilter(function(_, action) return not action.ghost_exclusive end, ACTION_FILTER_PRIORITIES.default)
end)

local function by_priority(a, b)
    return a.priority > b.priority
end

local function is_empty(actions)
    return actions == nil or actions[1] == nil
end

local function is_at_leisure(inst)
    return inst:HasAnyTag("moving", "idle", "channeling")
        and (inst.sg == nil or inst.sg:HasAnyStateTag("moving", "idle", "channeling"))
end

local function is_pressed(self, control)
    return self.inst.components.playercontroller:IsControlPressed(control)
end

function PlayerActionPicker:RegisterContainer(container)
    if container == nil or self.containers[container] ~= nil then return end
    self.containers[container] = function() self:UnregisterContainer(container) end
    self.inst:ListenForEvent("onremove", self.containers[container], container)
end

function PlayerActionPicker:UnregisterContainer(container)
    if container == nil or self.containers[container] == nil then return end
    self.inst:RemoveEventCallback("onremove", self.containers[container], container)
    self.containers[container] = nil
end

function PlayerActionPicker:HasContainerWidgetAction()
    return next(self.containers) ~= nil
end

--- Only the filter of highest priority applies; among equals, the latest.
function PlayerActionPicker:OnUpdateActionFilterStack()
    local best
    for _, filter in ipairs(self.actionfilterstack) do
        if best == nil or filter.priority >= best.priority then best = filter end
    end
    self.actionfilter = best and best.fn
end

---@param filterfn fun(inst: table, action: table): boolean
---@param priority? number
function PlayerActionPicker:PushActionFilter(filterfn, priority)
    table.insert(self.actionfilterstack, { fn = filterfn, priority = priority or 0 })
    self:OnUpdateActionFilterStack()
end

---@param filterfn? function the latest filter if nil
function PlayerActionPicker:PopActionFilter(filterfn)
    for i = #self.actionfilterstack, 1, -1 do
        if filterfn == nil or self.actionfilterstack[i].fn == filterfn then
            table.remove(self.actionfilterstack, i)
            break
        end
    end
    self:OnUpdateActionFilterStack()
end

---@param actions table[] values of ACTIONS
---@param target? table an entity or a Vector3
---@return BufferedAction[]
function PlayerActionPicker:SortActionList(actions, target, useitem)
    table.sort(actions, by_priority)
    local entity = target ~= nil and target:is_a(EntityScript) and target or nil
    local point = entity == nil and target or nil
    local aiming = useitem ~= nil and useitem.components.aoetargeting
    local offered = {}
    for _, action in ipairs(actions) do
        if self.actionfilter == nil or self.actionfilter(self.inst, action) then
            local range = action == ACTIONS.CASTAOE and aiming and aiming:GetRange() or nil
            table.insert(offered, BufferedAction(self.inst, entity, action, useitem, point, nil, range))
        end
    end
    return offered
end

---@return BufferedAction[]
function PlayerActionPicker:GetSceneActions(useitem, right)
    local actions = {}
    useitem:CollectActions("SCENE", self.inst, actions, right)
    actions[#actions + 1] = useitem[right and "inherentscenealtaction" or "inherentsceneaction"]
    local offered = self:SortActionList(actions, useitem)
    if offered[1] == nil and not right and useitem:HasTag("inspectable") and is_at_leisure(self.inst) then
        return self:SortActionList({ ACTIONS.WALKTO }, useitem)
    end
    return offered
end

---@return BufferedAction[]
function PlayerActionPicker:GetUseItemActions(target, useitem, right)
    local actions = {}
    useitem:CollectActions("USEITEM", self.inst, target, actions, right)
    return self:SortActionList(actions, target, useitem)
end

---@return BufferedAction[]
function PlayerActionPicker:GetEquippedItemActions(target, useitem, right)
    local actions = {}
    useitem:CollectActions("EQUIPPED", self.inst, target, actions, right)
    return self:SortActionList(actions, target, useitem)
end

local function drop_whole_stacks(self, offered, item)
    local stackable = item.replica.stackable
    if is_pressed(self, CONTROL_FORCE_STACK) and stackable ~= nil and stackable:IsStack() then return offered end
    for _, act in ipairs(offered) do
        if act.action == ACTIONS.DROP then act.options.wholestack = true end
    end
    return offered
end

---@return BufferedAction[]
function PlayerActionPicker:GetPointActions(pos, useitem, right, target)
    local actions = {}
    useitem:CollectActions("POINT", self.inst, pos, actions, right, target)
    return drop_whole_stacks(self, self:SortActionList(actions, pos, useitem), useitem)
end

---@return BufferedAction[]
function PlayerActionPicker:GetInventoryActions(useitem, right)
    local actions = {}
    if is_pressed(self, CONTROL_FORCE_TRADE) then
        actions[1] = ACTIONS.DROP
    else
        useitem:CollectActions("INVENTORY", self.inst, actions, right)
    end
    return drop_whole_stacks(self, self:SortActionList(actions, nil, useitem), useitem)
end

---@return BufferedAction[]
function PlayerActionPicker:GetPointSpecialActions(pos, useitem, right, usereticulepos)
    if self.pointspecialactionsfn == nil then return {} end
    local actions, point = self.pointspecialactionsfn(self.inst, pos, useitem, right, usereticulepos)
    if usereticulepos and point == nil and self.inst.components.reticule ~= nil then
        point = self.inst.components.reticule.targetpos
    end
    return self:SortActionList(actions, point or pos, useitem)
end

---@return BufferedAction[]
function PlayerActionPicker:GetDoubleClickActions(pos, dir, target)
    if self.doubleclickactionsfn == nil then return {} end
    local actions, point = self.doubleclickactionsfn(self.inst, pos, dir, target)
    return self:SortActionList(actions, point or pos)
end

---@return BufferedAction[]|nil actions nil unless the player is at a wheel
function PlayerActionPicker:GetSteeringActions(inst, pos, right)
    if not self.inst:HasTag("steeringboat") then return nil end
    if right then return self:SortActionList({ ACTIONS.STOP_STEERING_BOAT }, pos) end
    return self:SortActionList(TheInput:ControllerAttached() and {} or { ACTIONS.SET_HEADING }, pos)
end

---@return BufferedAction[]|nil actions nil unless the player is at a cannon
function PlayerActionPicker:GetCannonAimActions(inst, pos, right)
    local gunner = self.inst.components.boatcannonuser
    if gunner == nil or gunner:GetCannon() == nil then return nil end
    return self:SortActionList({ right and ACTIONS.BOAT_CANNON_STOP_AIMING or ACTIONS.BOAT_CANNON_SHOOT }, pos)
end

local function overridden(self, override, position, target, right)
    if override ~= nil then
        local actions, usedefault = override(self.inst, target, position)
        if not usedefault or not is_empty(actions) then return actions or {} end
    end
    return self:GetSteeringActions(self.inst, position, right) or self:GetCannonAimActions(self.inst, position, right)
end

local function is_ground(target)
    return target == nil or target:HasAnyTag("walkableplatform", "ignoremouseover")
end

local function with_active_item(self, item, position, target, right)
    if not item:IsValid() then return {} end
    if target == self.inst then return self:GetInventoryActions(item, right) end
    if target == nil then return self:GetPointActions(position, item, right) end
    local actions = self:GetUseItemActions(target, item, right)
    if is_empty(actions) and (is_ground(target) or target:HasTag("walkableperipheral")) then
        return self:GetPointActions(position, item, right, target)
    end
    return actions
end

local function can_use_at(self, item, position)
    if item == nil or not item:IsValid() then return false end
    local aiming = item.components.aoetargeting
    return self.map:IsPassableAtPoint(position:Get())
        or item:HasTag("allow_action_on_impassable")
        or aiming ~= nil and (aiming.alwaysvalid or aiming.allowwater)
            and self.inst.components.playercontroller:IsAOETargeting()
end

local function forced_actions(self, target)
    local inst = self.inst
    if is_pressed(self, CONTROL_FORCE_INSPECT) and target:HasTag("inspectable")
        and (inst.CanExamine == nil or inst:CanExamine()) and is_at_leisure(inst) then
        return ACTIONS.LOOKAT
    end
    local combat = inst.replica.combat
    if combat == nil or not combat:CanTarget(target) then return nil end
    local obvious = target:HasTag("hostile") and not combat:IsAlly(target)
        and not (inst.TargetForceAttackOnly ~= nil and inst:TargetForceAttackOnly(target))
    return (obvious or is_pressed(self, CONTROL_FORCE_ATTACK)) and ACTIONS.ATTACK or nil
end

local function on_target(self, tool, target, right)
    local actions = tool ~= nil and tool:IsValid() and self:GetEquippedItemActions(target, tool, right) or nil
    return is_empty(actions) and self:GetSceneActions(target, right) or actions
end

---@param position Vector3
---@param target? table
---@return BufferedAction[]
function PlayerActionPicker:GetLeftClickActions(position, target)
    local actions = overridden(self, self.leftclickoverride, position, target, false)
    if actions ~= nil then return actions end
    self.disable_right_click = false
    local inventory = self.inst.replica.inventory
    local item, tool = inventory:GetActiveItem(), inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    if item ~= nil then return with_active_item(self, item, position, target, false) end
    if target ~= nil and target ~= self.inst then
        local forced = forced_actions(self, target)
        actions = forced and self:SortActionList({ forced }, target)
        if is_empty(actions) then actions = on_target(self, tool, target, false) end
    elseif target == nil and can_use_at(self, tool, position) then
        actions = {}
        for _, act in ipairs(self:GetPointActions(position, tool, false)) do
            if act.action ~= ACTIONS.DROP then table.insert(actions, act) end
        end
    end
    if is_empty(actions) and is_ground(target) and self.map:IsPassableAtPoint(position:Get()) then
        return self:GetPointSpecialActions(position, nil, false)
    end
    return actions or {}
end

---@param position Vector3
---@param target? table
---@param spellbook? table casts in place of the equipped item
---@return BufferedAction[]
function PlayerActionPicker:GetRightClickActions(position, target, spellbook)
    if self.disable_right_click then return {} end
    local actions = overridden(self, self.rightclickoverride, position, target, true)
    if actions ~= nil then return actions end
    local inventory = self.inst.replica.inventory
    local item, tool = inventory:GetActiveItem(), inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    if target ~= nil and self.containers[target] ~= nil then
        actions = self:GetSceneActions(target, true)
    elseif item ~= nil then
        actions = with_active_item(self, item, position, target, true)
    elseif not is_ground(target) then
        actions = on_target(self, tool, target, true)
    elseif can_use_at(self, spellbook or tool, position) then
        actions = self:GetPointActions(position, spellbook or tool, true, target)
    end
    local on_ground = is_ground(target) or target:HasTag("walkableperipheral")
    if is_empty(actions) and on_ground and self.map:IsPassableAtPoint(position:Get()) then
        return self:GetPointSpecialActions(position, item, true)
    end
    return actions or {}
end

--- In the dark a player can only drop things close by.
local function blindly(self, position)
    if self.inst:GetDistanceSqToPoint(position:Get()) >= 16 then return nil end
    for _, act in ipairs(self:GetLeftClickActions(position)) do
        if act.action == ACTIONS.DROP then return act end
    end
end

--- What each mouse button would do. Without a position, it is read from the mouse.
---@return BufferedAction|nil left
---@return BufferedAction|nil right nil if it would do the same as the left
function PlayerActionPicker:DoGetMouseActions(position, target, spellbook)
    local controller = self.inst.components.playercontroller
    local aiming = false
    if position == nil then
        if TheInput:GetHUDEntityUnderMouse() ~= nil then return end
        aiming = controller:IsAOETargeting()
        if aiming then
            position, spellbook = controller:GetAOETargetingPos(), spellbook or controller:GetActiveSpellBook()
        else
            position, target = TheInput:GetWorldPosition(), target or TheInput:GetWorldEntityUnderMouse()
        end
        if position == nil then return end
        local visible = target ~= nil and CanEntitySeeTarget(self.inst, target)
            or target == nil and CanEntitySeePoint(self.inst, position:Get())
        if not visible and not aiming then return blindly(self, position), nil end
    end
    local left = not aiming and self:GetLeftClickActions(position, target)[1] or nil
    local right = self:GetRightClickActions(position, target, spellbook)[1]
    local starts_aiming = right ~= nil and right.action == ACTIONS.CASTAOE and controller.handler ~= nil and not aiming
    if starts_aiming or right ~= nil and left ~= nil and right.action == left.action then right = nil end
    return left, right
end

return PlayerActionPicker
