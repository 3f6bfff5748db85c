---How hard a boat bounces off this obstacle.
---@class WaterPhysics
return Class(function(self, inst)
    self.inst = inst
    self.restitution = 1
end)
