local Kit = require("util/componentkit")
local TechTree = require("techtree")

---@class Prototyper
---@field trees table<string, integer> the tech levels that it gives
---@field doers table<table, true> the builders that are using it
local Prototyper = Class(function(self, inst)
    self.inst = inst
    self.trees, self.doers, self.on = TechTree.Create(), {}, false
    function self.onremovedoer(doer) self:TurnOff(doer) end
    inst:AddTag("prototyper")
end)

function Prototyper:OnRemoveFromEntity()
    self.inst:RemoveTag("prototyper")
    for doer in pairs(self.doers) do self.inst:RemoveEventCallback("onremove", self.onremovedoer, doer) end
    self.doers = {}
end

function Prototyper:GetTechTrees() return deepcopy(self.trees) end

function Prototyper:TurnOn(doer)
    if self.doers[doer] then return end
    self.doers[doer] = true
    self.inst:ListenForEvent("onremove", self.onremovedoer, doer)
    Kit.call(self.onturnonfordoer, self.inst, doer)
    if not self.on then Kit.call(self.onturnon, self.inst) end
    self.on = true
end

function Prototyper:TurnOff(doer)
    if not self.doers[doer] then return end
    self.doers[doer] = nil
    self.inst:RemoveEventCallback("onremove", self.onremovedoer, doer)
    Kit.call(self.onturnofffordoer, self.inst, doer)
    if next(self.doers) or not self.on then return end
    Kit.call(self.onturnoff, self.inst)
    self.on = false
end

function Prototyper:Activate(doer, recipe)
    local station = self.inst.components.craftingstation
    if station and recipe then station:RecipeCrafted(doer, recipe) end
    Kit.call(self.onactivate, self.inst, doer, recipe)
end

return Prototyper
