---@class ForceCompostable
return Class(function(self, inst)
    self.inst = inst
    self.green, self.brown = false, false
end)
