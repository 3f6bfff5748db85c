require("class")

local function holder_of(entity)
    local item = entity ~= nil and entity.components.inventoryitem or nil
    return item and item.owner
end

local function is_held_by(item, doer)
    local replica = item ~= nil and item.replica.inventoryitem or nil
    return replica ~= nil and replica:IsHeldBy(doer)
end

--- An action with everything it needs, kept until the doer gets there.
---@class BufferedAction
---@field doer EntityScript?
---@field target EntityScript?
---@field invobject EntityScript? The item it is done with.
---@field action Action
---@field pos DynamicPosition?
---@field reason string? Why it failed.
---@field validfn (fun(act: BufferedAction): boolean)?
---@overload fun(doer, target, action, invobject, pos, recipe, distance, forced, rotation, arrivedist): BufferedAction
BufferedAction = Class(function(self, doer, target, action, invobject, pos, recipe, distance, forced, rotation,
                                arrivedist)
    self.action, self.doer, self.target, self.invobject = action, doer, target, invobject
    self.recipe, self.forced, self.rotation = recipe, forced, rotation or 0
    self.distance, self.arrivedist = distance or action.distance, arrivedist or action.arrivedist
    self.pos = pos and DynamicPosition(pos) or nil
    self.options, self.onsuccess, self.onfail = {}, {}, {}
    self.initialtargetowner = holder_of(target)
    self.doerownsobject = doer ~= nil and is_held_by(invobject, doer)
end)

local function is_gone(entity)
    return entity ~= nil and not entity:IsValid()
end

local function has_lost_something(self)
    return is_gone(self.invobject) or is_gone(self.doer)
        or self.doer ~= nil and self.autoequipped and self.doer.replica.inventory:GetActiveItem() ~= nil
        or is_gone(self.target)
        or self.target ~= nil and holder_of(self.target) ~= self.initialtargetowner
        or self.pos ~= nil and is_gone(self.pos.walkable_platform)
        or self.doerownsobject and not (self.doer ~= nil and is_held_by(self.invobject, self.doer))
end

--- Whether everything is still where it was, and both validity functions agree.
---@return boolean?
function BufferedAction:IsValid()
    if has_lost_something(self) then return false end
    if self.validfn ~= nil then
        local valid = self.validfn(self)
        if not valid then return valid end
    end
    if not TheWorld.ismastersim or self.action.validfn == nil then return true end
    return (self.action.validfn(self))
end

BufferedAction.TestForStart = BufferedAction.IsValid

---@return boolean? success
---@return string? reason
function BufferedAction:Do()
    if not self:IsValid() then return false end
    local success, reason = self.action.fn(self)
    self.reason = reason
    if not success then
        self:Fail()
        return success, reason
    end
    local item = self.invobject
    if item ~= nil and item:IsValid() then item:OnUsedAsItem(self.action, self.doer, self.target) end
    self:Succeed()
    return success, reason
end

local function settle(self, callbacks)
    for _, callback in pairs(callbacks) do callback() end
    self.onsuccess, self.onfail = {}, {}
end

function BufferedAction:Succeed() settle(self, self.onsuccess) end

function BufferedAction:Fail() settle(self, self.onfail) end

---@param fn fun()
function BufferedAction:AddSuccessAction(fn) table.insert(self.onsuccess, fn) end

---@param fn fun()
function BufferedAction:AddFailAction(fn) table.insert(self.onfail, fn) end

---@return Vector3?
function BufferedAction:GetActionPoint() return self.pos and self.pos:GetPosition() or nil end

---@return DynamicPosition?
function BufferedAction:GetDynamicActionPoint() return self.pos end

---@param pt Vector3
function BufferedAction:SetActionPoint(pt) self.pos = DynamicPosition(pt) end

--- The label that the player sees.
---@return string label
---@return boolean? overridden
function BufferedAction:GetActionString()
    local doer, action = self.doer, self.action
    if doer ~= nil and doer.ActionStringOverride ~= nil then
        local label, overridden = doer:ActionStringOverride(self)
        if label ~= nil then return label, overridden end
    end
    local label = action.stroverridefn and action.stroverridefn(self)
    if label ~= nil then return label, true end
    return GetActionString(action.id, action.strfn and action.strfn(self) or nil)
end

function BufferedAction:__tostring()
    local parts = { (self:GetActionString()), tostring(self.target) }
    if self.invobject ~= nil then parts[#parts + 1] = "With Inv: " .. tostring(self.invobject) end
    if self.recipe ~= nil then parts[#parts + 1] = "Recipe: " .. self.recipe end
    return table.concat(parts, " ")
end
