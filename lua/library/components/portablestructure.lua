local Kit = require("util/componentkit")

---@class PortableStructure
local PortableStructure = Class(function(self, inst)
    self.inst = inst
end)

Kit.setters(PortableStructure, { SetOnDismantleFn = "ondismantlefn" })

function PortableStructure:Dismantle(doer) Kit.call(self.ondismantlefn, self.inst, doer) end

return PortableStructure
