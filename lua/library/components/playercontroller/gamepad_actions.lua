-- What a gamepad's buttons would do with a target, an item or the ground.
local Common = require("components/playercontroller/common")
local PlayerController = {}

local function Picker(self)
    return self.inst.components.playeractionpicker
end

local function Unless(act, ...)
    for _, action in ipairs({ ... }) do
        if act ~= nil and act.action == action then return nil end
    end
    return act
end

local function Distinct(left, right)
    return left, Unless(right, left and left.action)
end

---@return BufferedAction|nil
function PlayerController:GetItemSelfAction(item)
    if item == nil or self.deploy_mode and self.handler ~= nil and TheInput:ControllerAttached() then return nil end
    return Unless(Picker(self):GetInventoryActions(item, true)[1], ACTIONS.LOOKAT)
end

---@return BufferedAction|nil left
---@return BufferedAction|nil right
function PlayerController:GetSceneItemControllerAction(item)
    if item == nil or self:IsAOETargeting() then return nil end
    local position = item:GetPosition()
    local function Worthwhile(actions)
        return Unless(actions[1], ACTIONS.LOOKAT, ACTIONS.WALKTO, item.replica.combat ~= nil and ACTIONS.ATTACK or nil)
    end
    return Distinct(Worthwhile(Picker(self):GetLeftClickActions(position, item)),
        Worthwhile(Picker(self):GetRightClickActions(position, item)))
end

local function AimedPoint(self)
    return self.reticule ~= nil and self.reticule.inst ~= self.inst and self.reticule.targetpos
        or self:GetPlacerPosition() or self.inst:GetPosition()
end

---@param position? Vector3 the reticule's, the placer's or the player's if nil
---@return BufferedAction|nil left
---@return BufferedAction|nil right
function PlayerController:GetGroundUseAction(position, spellbook)
    position = position or AimedPoint(self)
    local item = spellbook or Common.HandItem(self)
    if item == nil or not item:IsValid() or not CanEntitySeePoint(self.inst, position:Get()) then return nil end
    local targeting = item.components.aoetargeting
    local reachable = self.map:IsPassableAtPoint(position:Get()) or item:HasTag("allow_action_on_impassable")
        or targeting ~= nil and (targeting.alwaysvalid or targeting.allowwater)
    if not reachable then return nil end
    local left = Unless(Picker(self):GetPointActions(position, item, false)[1], ACTIONS.DROP)
    return Distinct(left, Picker(self):GetPointActions(position, item, true)[1])
end

---@return BufferedAction|nil
function PlayerController:GetGroundUseSpecialAction(position, right)
    local usereticulepos = position == nil
    position = position or self:GetAOETargetingPos() or self.inst:GetPosition()
    if not CanEntitySeePoint(self.inst, position:Get()) or not self.map:IsPassableAtPoint(position:Get()) then
        return nil
    end
    return Picker(self):GetPointSpecialActions(position, nil, right, usereticulepos)[1]
end

function PlayerController:HasGroundUseSpecialAction(right)
    return Picker(self):GetPointSpecialActions(self.inst:GetPosition(), nil, right, true)[1] ~= nil
end

--- Using an item on a target, or else on the mount that the player rides.
---@param target? table the gamepad's target if nil
---@return BufferedAction|nil
function PlayerController:GetItemUseAction(active_item, target)
    if active_item == nil then return nil end
    local function On(entity)
        if entity == nil then return nil end
        local act = Picker(self):GetUseItemActions(entity, active_item, true)[1]
            or Picker(self):GetUseItemActions(entity, active_item, false)[1]
        if act ~= nil and TOOLACTIONS[act.action.id] then return nil end
        return Unless(act, ACTIONS.COMBINESTACK, ACTIONS.ATTACK)
    end
    return On(target or self:GetControllerTarget())
        or target == nil and Common.IsRiding(self) and Unless(On(self.inst), ACTIONS.STORE) or nil
end

return PlayerController
