-- What the spawner and childspawner components both do for a child.
local Kit = require("util/componentkit")

local LOSSES = { "ontrapped", "death", "onremove", "detachchild" }
local Parenthood = {}

---@param method "ListenForEvent"|"RemoveEventCallback"
function Parenthood.watch(self, method, child)
    for _, event in ipairs(LOSSES) do self.inst[method](self.inst, event, self._onchildkilled, child) end
end

function Parenthood.adopt(self, child)
    Kit.tell(child, "knownlocations", "RememberLocation", "home", self.inst:GetPosition())
    local seeker = child.components.homeseeker or child:AddComponent("homeseeker")
    seeker:SetHome(self.inst)
    Parenthood.watch(self, "ListenForEvent", child)
end

---@return Vector3? offset a free spot around the home
function Parenthood.doorstep(inst, radius, water, boats)
    return FindWalkableOffset(inst:GetPosition(), math.random() * 2 * math.pi, radius, 8, false, true,
        Kit.away_from_holes, water, boats)
end

return Parenthood
