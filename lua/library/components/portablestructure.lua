local fields = require("components/shared/fields")

---@class PortableStructure
local PortableStructure = Class(function(self, inst)
    self.inst = inst
end)

fields.setters(PortableStructure, { SetOnDismantleFn = "ondismantlefn" })

function PortableStructure:Dismantle(doer) fields.notify(self.ondismantlefn, self.inst, doer) end

return PortableStructure
