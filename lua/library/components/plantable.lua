---@class Plantable
---@field product string|function|nil what grows from it in an old farm plot
return Class(function(self, inst)
    self.inst = inst
    self.growtime = 120
end)
