local Interface = require("gameonly/interface")
local Badge = require("widgets/badge")
local Parts = require("ui/parts")

---@class SanityBadge : Badge
return Interface.class("widgets/sanitybadge", function(self, owner)
    Badge._ctor(self, nil, owner, nil, "status_sanity")
    self.sanityarrow = Parts.Anim(self.underNumber, "sanity_arrow", "neutral")
    self.topperanim = Parts.Anim(self.underNumber, "status_meter", "anim")
    self.circleframe2 = Parts.Anim(self.underNumber, "status_meter", "frame")
end)
