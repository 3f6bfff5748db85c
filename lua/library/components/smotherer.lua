---Marks an item that puts out a smouldering thing.
---@class Smotherer
return Class(function(self, inst)
    self.inst = inst
end)
