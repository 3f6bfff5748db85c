-- The action key, which does the obvious thing to whatever is nearest.
local Common = require("components/playercontroller/common")
local PlayerController = {}

local REACH, WALKING_REACH, NET_REACH, CATCH_REACH = 6, 3, 5, 10

local CANDIDATES = {
    "_inventoryitem", "pickable", "donecooking", "readyforharvest", "notreadyforharvest", "harvestable", "trapsprung",
    "minesprung", "dried", "inactive", "smolder", "saddled", "brushable", "tapped_harvestable", "tendable_farmplant",
    "inventoryitemholder_take", "client_forward_action_target",
}
local NOT_CANDIDATES = { "catchable", "mineactive", "intense", "paired", unpack(Common.UNTARGETABLE) }
local NOT_HAUNTABLE = { "haunted", "catchable", unpack(Common.UNTARGETABLE) }

local function tool_action(tool, target)
    for id in pairs(tool ~= nil and TOOLACTIONS or {}) do
        if tool:HasTag(id .. "_tool") and target:HasTag(id .. "_workable") then return ACTIONS[id] end
    end
end

local function can_pick_up(self, target)
    local item = target.replica.inventoryitem
    return item ~= nil and item:CanBePickedUp(self.inst) and not target:HasAnyTag("heavy", "catchable")
        and not (target:HasTag("fire") and not target:HasTag("lighter"))
        and not (target:HasTag("spider") and not self.inst:HasTag("spiderwhisperer"))
        and (self:HasItemSlots() or target.replica.equippable ~= nil)
end

local function is_harvestable(target)
    return target:HasAnyTag("harvestable", "readyforharvest", "tapped_harvestable")
        or target:HasAllTags("notreadyforharvest", "withered")
        or target:HasAnyTag("dried", "donecooking") and not target:HasTag("burnt")
end

local function obvious_action(self, target, tool)
    local function has(tag) return target:HasTag(tag) end
    local function holds(tag) return tool ~= nil and tool:HasTag(tag) end
    if has("smolder") then return ACTIONS.SMOTHER end
    if has("LunarBuildup") and holds("MINE_tool") then return ACTIONS.REMOVELUNARBUILDUP end
    local work = tool_action(tool, target)
    if work ~= nil then return work end
    if has("trapsprung") then return ACTIONS.CHECKTRAP end
    if has("minesprung") and not has("mine_not_reusable") then return ACTIONS.RESETMINE end
    if has("inactive") and not has("activatable_forcenopickup") and target.replica.inventoryitem == nil then
        return (not has("wall") or self.inst:IsNear(target, 2.5)) and ACTIONS.ACTIVATE or nil
    end
    if can_pick_up(self, target) then return ACTIONS.PICKUP end
    if has("pickable") and not has("fire") then return ACTIONS.PICK end
    if is_harvestable(target) then return ACTIONS.HARVEST end
    if has("tendable_farmplant") and not has("fire") and not self.inst:HasTag("mime") then
        return ACTIONS.INTERACT_WITH
    end
    if has("inventoryitemholder_take") and not has("fire") then return ACTIONS.TAKEITEM end
    if IsEntityDead(target) then return nil end
    if holds("unsaddler") and has("saddled") then return ACTIONS.UNSADDLE end
    if holds("brush") and has("brushable") then return ACTIONS.BRUSH end
end

local function matches(target, filter)
    return (filter.must == nil or target:HasAllTags(filter.must))
        and not target:HasAnyTag(filter.cant or Common.UNTARGETABLE)
        and (filter.any == nil or target:HasAnyTag(filter.any))
end

--- The first action that `choose` finds among the nearest entities that pass the filter.
local function nearest(self, force_target, radius, filter, choose)
    local inst, candidates = self.inst, {}
    if force_target == nil then
        local x, y, z = inst.Transform:GetWorldPosition()
        candidates = TheSim:FindEntities(x, y, z, radius, filter.must, filter.cant or Common.UNTARGETABLE, filter.any)
    elseif inst:GetDistanceSqToInst(force_target) <= radius * radius and matches(force_target, filter) then
        candidates[1] = force_target
    end
    for _, candidate in ipairs(candidates) do
        local target = candidate.client_forward_target or candidate
        if target ~= inst and candidate.entity:IsVisible() and CanEntitySeeTarget(inst, target) then
            local action, item = choose(target)
            if action ~= nil then return BufferedAction(inst, target, action, item) end
        end
    end
end

local function always(action, item)
    return function() return action, item end
end

local function special(self, target, tool, reach)
    local act
    if tool ~= nil and tool:HasTag("NET_tool") then
        act = nearest(self, target, NET_REACH, { must = { "_health", "NET_workable" } }, function(bug)
            if not IsEntityDead(bug) then return ACTIONS.NET, tool end
        end)
    elseif tool ~= nil and tool:HasTag("gestalt_cage") then
        act = nearest(self, target, reach, { must = { "gestaltcapturable" } }, always(ACTIONS.POUNCECAPTURE, tool))
    elseif tool ~= nil and tool:HasTag("moonstormstatic_catcher") then
        act = nearest(self, target, reach, { must = { "moonstormstaticcapturable" } }, always(ACTIONS.DIVEGRAB, tool))
    end
    if act == nil and self.inst:HasTag("cancatch") then
        act = nearest(self, target, CATCH_REACH, { must = { "catchable" } }, always(ACTIONS.CATCH))
    end
    if act == nil and self.inst.components.revivablecorpse ~= nil then
        act = nearest(self, target, WALKING_REACH, { must = { "corpse" } }, function(corpse)
            return corpse.components.revivablecorpse:CanBeRevivedBy(self.inst) and ACTIONS.REVIVE_CORPSE or nil
        end)
    end
    return act or nearest(self, target, reach, { must = { "pinned" } }, always(ACTIONS.UNPIN))
end

---@param force_target? table consider only this entity
---@return BufferedAction|nil
function PlayerController:GetActionButtonAction(force_target)
    local enabled, may_walk = self:IsEnabled()
    local unusable = force_target ~= nil and not (force_target:IsValid() and force_target.entity:IsVisible())
    if not (enabled or may_walk) or self:IsBusy() or unusable then return nil end
    if not self.ismastersim and (self.remote_controls[CONTROL_ACTION] or 0) > 0 then return nil end
    if self.actionbuttonoverride ~= nil then
        local act, usedefault = self.actionbuttonoverride(self.inst, force_target)
        if act ~= nil or not usedefault then return act end
    end
    local inventory = self.inst.replica.inventory
    if self:IsDoingOrWorking() or inventory:IsHeavyLifting() and not Common.IsRiding(self) then return nil end

    local reach = self.directwalking and WALKING_REACH or REACH
    if self.inst:HasTag("playerghost") then
        return nearest(self, force_target, reach, { cant = NOT_HAUNTABLE }, function(target)
            return self.map:IsPassableAtPoint(target.Transform:GetWorldPosition()) and ACTIONS.HAUNT or nil
        end)
    end
    local tool, tags = Common.HandItem(self), { unpack(CANDIDATES) }
    for id in pairs(tool ~= nil and TOOLACTIONS or {}) do
        if tool:HasTag(id .. "_tool") then table.insert(tags, id .. "_workable") end
    end
    return special(self, force_target, tool, reach)
        or nearest(self, force_target, reach, { cant = NOT_CANDIDATES, any = tags }, function(target)
            local action = obvious_action(self, target, tool)
            return action, action ~= ACTIONS.SMOTHER and tool or nil
        end)
end

function PlayerController:DoActionButton()
    if self.placer ~= nil then
        if not TheInput:ControllerAttached() then self:OnLeftClick(true) end
        return
    end
    local act = self:GetActionButtonAction()
    if act ~= nil then
        Common.Perform(self, act, function()
            self:RemoteActionButton(act, self.locomotor ~= nil and Common.Released(CONTROL_ACTION) or nil)
        end)
    end
    if not self.ismastersim and self.remote_controls[CONTROL_ACTION] == nil then self:RemoteActionButton() end
end

---@param action? BufferedAction nil says only that the button is down
function PlayerController:RemoteActionButton(action, isreleased)
    self.remote_controls[CONTROL_ACTION] = action ~= nil and Common.BUTTON_REPEAT_SECONDS or 0
    if action == nil then return SendRPCToServer(RPC.ActionButton) end
    local kind, noforce = action.action, self.locomotor == nil and action.action.canforce or nil
    SendRPCToServer(RPC.ActionButton, kind.code, action.target, isreleased, noforce, kind.mod_name)
end

function PlayerController:OnRemoteActionButton(actioncode, target, isreleased, noforce, mod_name)
    if not Common.Obeys(self) then return end
    self.remote_controls[CONTROL_ACTION] = not isreleased and 0 or nil
    local act = actioncode ~= nil
        and Common.Requested(actioncode, mod_name, function() return self:GetActionButtonAction(target) end)
    if act then
        Common.TrustRange(self, act, noforce)
        Common.Start(self, act)
    end
end

return PlayerController
