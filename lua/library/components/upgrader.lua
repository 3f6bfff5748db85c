local Kit = require("util/componentkit")

---@class Upgrader
local Upgrader = Class(function(self, inst)
    self.inst = inst
    self.upgradetype, self.upgradevalue = UPGRADETYPES.DEFAULT, 1
end, nil, { upgradetype = Kit.named_tag("%s_upgrader") })

---@return boolean
function Upgrader:CanUpgrade(target, doer)
    return target.components.upgradeable.upgradetype == self.upgradetype
        and doer:HasTag(self.upgradetype .. "_upgradeuser")
end

return Upgrader
