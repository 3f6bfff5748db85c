local kit = require("util/componentkit")

---@class PortableStructure
local PortableStructure = Class(function(self, inst)
    self.inst = inst
end)

kit.setters(PortableStructure, { SetOnDismantleFn = "ondismantlefn" })

function PortableStructure:Dismantle(doer) kit.call(self.ondismantlefn, self.inst, doer) end

return PortableStructure
