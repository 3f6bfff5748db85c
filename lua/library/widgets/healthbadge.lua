local Interface = require("gameonly/interface")
local Badge = require("widgets/badge")
local Parts = require("ui/parts")

---@class HealthBadge : Badge
return Interface.class("widgets/healthbadge", function(self, owner)
    Badge._ctor(self, nil, owner, nil, "status_health")
    self.sanityarrow = Parts.Anim(self.underNumber, "sanity_arrow", "neutral")
    self.topperanim = Parts.Anim(self.underNumber, "status_meter", "anim")
    self.circleframe2 = Parts.Anim(self.underNumber, "status_meter", "frame")
end)
