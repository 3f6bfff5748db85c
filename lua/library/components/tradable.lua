---@class Tradable
---@field goldvalue integer
return Class(function(self, inst)
    self.inst = inst
    self.goldvalue = 0
end)
