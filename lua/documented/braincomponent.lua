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

function BrainComponent:OnStart()
    self.inst:SetBrain(assert(self.class, "choose a brain with Class(name) before OnStart"))
end

function BrainComponent:OnStop()
    self.inst:SetBrain(nil)
end

return BrainComponent
