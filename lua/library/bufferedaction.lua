require("class")

local function owner_of(inst)
    local item = inst and inst.components.inventoryitem
    return item and item.owner
end

local function holds(doer, item)
    local replica = doer and item and item.replica.inventoryitem
    return replica and replica:IsHeldBy(doer) or false
end

---An action that is decided on now and done later.
---@class BufferedAction
---@field pos? DynamicPosition
---@field validfn? fun(act: BufferedAction): any
---@field reason? string why `Do` failed
BufferedAction = Class(function(self, doer, target, action, invobject, pos, recipe, distance, forced, rotation,
                                arrivedist)
    self.doer, self.target, self.action, self.invobject = doer, target, action, invobject
    self.pos, self.rotation, self.recipe, self.forced = pos and DynamicPosition(pos), rotation or 0, recipe, forced
    self.distance, self.arrivedist = distance or action.distance, arrivedist or action.arrivedist
    self.initialtargetowner, self.doerownsobject = owner_of(target), holds(doer, invobject)
    self.options, self.onsuccess, self.onfail = {}, {}, {}
end)

local function is_gone(inst) return inst and not inst:IsValid() end

local function is_outdated(self)
    return is_gone(self.invobject) or is_gone(self.doer) or is_gone(self.target)
        or is_gone(self.pos and self.pos.walkable_platform)
        or self.target and owner_of(self.target) ~= self.initialtargetowner
        or self.doerownsobject and not holds(self.doer, self.invobject)
        or self.autoequipped and self.doer.replica.inventory:GetActiveItem()
end

---@return any valid
function BufferedAction:IsValid()
    local own_test, action_test = self.validfn, self.action.validfn
    return not is_outdated(self) and (not own_test or own_test(self))
        and (not (action_test and TheWorld.ismastersim) or action_test(self))
end

BufferedAction.TestForStart = BufferedAction.IsValid

---@return any success, string? reason
function BufferedAction:Do()
    if not self:IsValid() then return false end
    local success
    success, self.reason = self.action.fn(self)
    local used = success and self.invobject
    if used and not is_gone(used) then used:OnUsedAsItem(self.action, self.doer, self.target) end
    self[success and "Succeed" or "Fail"](self)
    return success, self.reason
end

local function settle(self, callbacks)
    for _, callback in ipairs(callbacks) do callback() end
    self.onsuccess, self.onfail = {}, {}
end

function BufferedAction:Succeed() settle(self, self.onsuccess) end
function BufferedAction:Fail() settle(self, self.onfail) end
---@param fn fun()
function BufferedAction:AddSuccessAction(fn) table.insert(self.onsuccess, fn) end
---@param fn fun()
function BufferedAction:AddFailAction(fn) table.insert(self.onfail, fn) end

---@return Vector3?
function BufferedAction:GetActionPoint() return self.pos and self.pos:GetPosition() end
---@return DynamicPosition?
function BufferedAction:GetDynamicActionPoint() return self.pos end
---@param pt Vector3
function BufferedAction:SetActionPoint(pt) self.pos = DynamicPosition(pt) end

---@return string label, boolean? overridden
function BufferedAction:GetActionString()
    local action, doer, label, overridden = self.action, self.doer, nil, nil
    if doer and doer.ActionStringOverride then label, overridden = doer:ActionStringOverride(self) end
    if label == nil and action.stroverridefn then label, overridden = action.stroverridefn(self), true end
    if label ~= nil then return label, overridden end
    return GetActionString(action.id, action.strfn and action.strfn(self) or nil)
end

function BufferedAction:__tostring()
    local function part(word, value) return value and word .. tostring(value) or "" end
    return self:GetActionString() .. part(" at ", self.target) .. part(" using ", self.invobject)
        .. part(" to make ", self.recipe)
end
