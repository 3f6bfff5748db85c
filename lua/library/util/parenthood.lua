-- What the spawner and childspawner components both do for a child.
local kit = require("util/componentkit")

local LOSSES = { "ontrapped", "death", "onremove", "detachchild" }
local parenthood = {}

---@param method "ListenForEvent"|"RemoveEventCallback"
function parenthood.watch(self, method, child)
    for _, event in ipairs(LOSSES) do self.inst[method](self.inst, event, self._onchildkilled, child) end
end

function parenthood.adopt(self, child)
    kit.tell(child, "knownlocations", "RememberLocation", "home", self.inst:GetPosition())
    local seeker = child.components.homeseeker or child:AddComponent("homeseeker")
    seeker:SetHome(self.inst)
    parenthood.watch(self, "ListenForEvent", child)
end

---@return Vector3? offset a free spot around the home
function parenthood.doorstep(inst, radius, water, boats)
    return FindWalkableOffset(inst:GetPosition(), math.random() * 2 * math.pi, radius, 8, false, true,
        kit.away_from_holes, water, boats)
end

return parenthood
