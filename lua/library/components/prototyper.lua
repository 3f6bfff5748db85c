local Kit = require("util/componentkit")
local TechTree = require("techtree")

---A crafting station, which is on while anybody uses it.
---@class Prototyper
---@field doers table<EntityScript, true>
local Prototyper = Class(function(self, inst)
    Kit.assign(self, { inst = inst, trees = TechTree.Create(), on = false, doers = {} })
    function self.onremovedoer(doer) self:TurnOff(doer) end
    inst:AddTag("prototyper")
end)

local function switch(self, on)
    if (self.on or false) == on then return end
    Kit.call(self[on and "onturnon" or "onturnoff"], self.inst)
    self.on = on
end

local function dismiss(self, doer)
    self.inst:RemoveEventCallback("onremove", self.onremovedoer, doer)
    Kit.call(self.onturnofffordoer, self.inst, doer)
end

function Prototyper:TurnOn(doer)
    if self.doers[doer] then return end
    self.doers[doer] = true
    self.inst:ListenForEvent("onremove", self.onremovedoer, doer)
    Kit.call(self.onturnonfordoer, self.inst, doer)
    switch(self, true)
end

function Prototyper:TurnOff(doer)
    if not self.doers[doer] then return end
    self.doers[doer] = nil
    dismiss(self, doer)
    if next(self.doers) == nil then switch(self, false) end
end

---@return table<string, integer> levels a copy
function Prototyper:GetTechTrees() return deepcopy(self.trees) end

---@param recipe Recipe what was just made here
function Prototyper:Activate(doer, recipe)
    local station = self.inst.components.craftingstation
    if station then station:RecipeCrafted(self.doers, recipe.name) end
    Kit.call(self.onactivate, self.inst, doer, recipe)
end

function Prototyper:OnRemoveFromEntity()
    self.inst:RemoveTag("prototyper")
    for _, doer in ipairs(Kit.members(self.doers)) do dismiss(self, doer) end
    switch(self, false)
    self.doers = nil
end

return Prototyper
