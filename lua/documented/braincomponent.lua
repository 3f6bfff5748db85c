local warn = require("documented/warn")

---@class DocumentedBrainComponent
local BrainComponent = Class(function(self, inst)
    warn('The "brain" component', 'inst:SetBrain(require("brains/deerclopsbrain"))')
    self.inst = inst
end)

--- Chooses the brain by its class name: "DeerclopsBrain" is brains/deerclopsbrain.lua.
---@param name string
function BrainComponent:Class(name)
    self.class = require("brains/" .. name:lower())
end

--- Starts the brain. An entity that has no place in the world cannot think, so it only gets the tree, as `self.bt`.
function BrainComponent:OnStart()
    local class = assert(self.class, "choose a brain with Class(name) before OnStart")
    if self.inst.Transform then return self.inst:SetBrain(class) end
    local brain = class(self.inst)
    brain.inst = self.inst
    brain:OnStart()
    self.bt = brain.bt
end

function BrainComponent:OnStop()
    self.inst:SetBrain(nil)
end

return BrainComponent
