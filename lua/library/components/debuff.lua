local Kit = require("util/componentkit")

---Sits on the entity that is the effect. Only `debuffable` should attach and detach it.
---@class Debuff
local Debuff = Class(function(self, inst) self.inst = inst end)

Kit.setters(Debuff, {
    SetAttachedFn = "onattachedfn", SetDetachedFn = "ondetachedfn", SetExtendedFn = "onextendedfn",
    SetChangeFollowSymbolFn = "onchangefollowsymbolfn",
})

function Debuff:Stop()
    if self.target then self.target:RemoveDebuff(self.name) end
end

function Debuff:AttachTo(name, target, followsymbol, followoffset, data, buffer)
    self.name, self.target = name, target
    Kit.call(self.onattachedfn, self.inst, target, followsymbol, followoffset, data, buffer)
end

function Debuff:OnDetach()
    local target = self.target
    self.name, self.target = nil, nil
    Kit.call(self.ondetachedfn, self.inst, target)
end

function Debuff:Extend(followsymbol, followoffset, data, buffer)
    Kit.call(self.onextendedfn, self.inst, self.target, followsymbol, followoffset, data, buffer)
end

function Debuff:ChangeFollowSymbol(followsymbol, followoffset)
    Kit.call(self.onchangefollowsymbolfn, self.inst, self.target, followsymbol, followoffset)
end

return Debuff
