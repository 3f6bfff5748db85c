local Interface = require("gameonly/interface")
local Badge = require("widgets/badge")
local Parts = require("ui/parts")

---@class HungerBadge : Badge
return Interface.class("widgets/hungerbadge", function(self, owner)
    Badge._ctor(self, nil, owner, nil, "status_hunger")
    self.hungerarrow = Parts.Anim(self.underNumber, "sanity_arrow", "neutral")
end)
