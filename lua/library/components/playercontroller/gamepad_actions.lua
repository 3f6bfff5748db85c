-- What a gamepad's buttons would do with a target, an item or the ground.
local Common = require("components/playercontroller/common")
local PlayerController = {}

local function picker(self)
    return self.inst.components.playeractionpicker
end

local function unless(act, ...)
    for _, action in ipairs({ ... }) do
        if act ~= nil and act.action == action then return nil end
    end
    return act
end

local function distinct(left, right)
    return left, unless(right, left and left.action)
end

---@return BufferedAction|nil
function PlayerController:GetItemSelfAction(item)
    if item == nil or self.deploy_mode and self.handler ~= nil and TheInput:ControllerAttached() then return nil end
    return unless(picker(self):GetInventoryActions(item, true)[1], ACTIONS.LOOKAT)
end

---@return BufferedAction|nil left
---@return BufferedAction|nil right
function PlayerController:GetSceneItemControllerAction(item)
    if item == nil or self:IsAOETargeting() then return nil end
    local position = item:GetPosition()
    local function worthwhile(actions)
        return unless(actions[1], ACTIONS.LOOKAT, ACTIONS.WALKTO, item.replica.combat ~= nil and ACTIONS.ATTACK or nil)
    end
    return distinct(worthwhile(picker(self):GetLeftClickActions(position, item)),
        worthwhile(picker(self):GetRightClickActions(position, item)))
end

local function aimed_point(self)
    return self.reticule ~= nil and self.reticule.inst ~= self.inst and self.reticule.targetpos
        or self:GetPlacerPosition() or self.inst:GetPosition()
end

---@param position? Vector3 the reticule's, the placer's or the player's if nil
---@return BufferedAction|nil left
---@return BufferedAction|nil right
function PlayerController:GetGroundUseAction(position, spellbook)
    position = position or aimed_point(self)
    local item = spellbook or Common.HandItem(self)
    if item == nil or not item:IsValid() or not CanEntitySeePoint(self.inst, position:Get()) then return nil end
    local targeting = item.components.aoetargeting
    local reachable = self.map:IsPassableAtPoint(position:Get()) or item:HasTag("allow_action_on_impassable")
        or targeting ~= nil and (targeting.alwaysvalid or targeting.allowwater)
    if not reachable then return nil end
    local left = unless(picker(self):GetPointActions(position, item, false)[1], ACTIONS.DROP)
    return distinct(left, picker(self):GetPointActions(position, item, true)[1])
end

---@return BufferedAction|nil
function PlayerController:GetGroundUseSpecialAction(position, right)
    local usereticulepos = position == nil
    position = position or self:GetAOETargetingPos() or self.inst:GetPosition()
    if not CanEntitySeePoint(self.inst, position:Get()) or not self.map:IsPassableAtPoint(position:Get()) then
        return nil
    end
    return picker(self):GetPointSpecialActions(position, nil, right, usereticulepos)[1]
end

function PlayerController:HasGroundUseSpecialAction(right)
    return picker(self):GetPointSpecialActions(self.inst:GetPosition(), nil, right, true)[1] ~= nil
end

--- Using an item on a target, or else on the mount that the player rides.
---@param target? table the gamepad's target if nil
---@return BufferedAction|nil
function PlayerController:GetItemUseAction(active_item, target)
    if active_item == nil then return nil end
    local function on(entity)
        if entity == nil then return nil end
        local act = picker(self):GetUseItemActions(entity, active_item, true)[1]
            or picker(self):GetUseItemActions(entity, active_item, false)[1]
        if act ~= nil and TOOLACTIONS[act.action.id] then return nil end
        return unless(act, ACTIONS.COMBINESTACK, ACTIONS.ATTACK)
    end
    return on(target or self:GetControllerTarget())
        or target == nil and Common.IsRiding(self) and unless(on(self.inst), ACTIONS.STORE) or nil
end

return PlayerController
