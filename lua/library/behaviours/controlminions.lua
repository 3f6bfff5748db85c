local SKIPPED_TAGS = { "FX", "NOCLICK", "DECOR", "INLIMBO", "irreplaceable", "heavy", "lureplant", "eyeplant",
    "notarget",
    "noattack", "flight", "invisible", "catchable", "fire", "eyeplant_immune" }
local WANTED_TAGS = { "_inventoryitem", "pickable", "donecooking", "readyforharvest", "dried" }

--- Sets the minions of a minionspawner to harvest, pick and pick up what lies within their reach.
---@class ControlMinions: BehaviourNode
---@overload fun(inst: table): ControlMinions
ControlMinions = Class(BehaviourNode, function(self, inst)
    BehaviourNode._ctor(self, "ControlMinions")
    self.inst, self.ms, self.minionrange = inst, inst.components.minionspawner, 3.5
end)

---@param item table
---@param minions table<any, table>
---@return table? minion
function ControlMinions:GetClosestMinion(item, minions)
    local closest, least = nil, self.minionrange ^ 2
    for _, minion in pairs(minions) do
        local dist_sq = minion ~= item and minion:IsValid() and minion:GetDistanceSqToInst(item)
        if dist_sq and dist_sq < least then closest, least = minion, dist_sq end
    end
    return closest
end

local function action_for(item)
    local c = item.components
    if c.crop and c.crop:IsReadyForHarvest() or c.stewer and c.stewer:IsDone() or c.dryer and c.dryer:IsDone() then
        return ACTIONS.HARVEST
    elseif c.pickable and c.pickable:CanBePicked() and c.pickable.caninteractwith then
        return ACTIONS.PICK
    elseif c.inventoryitem and c.inventoryitem.cangoincontainer
        and (c.inventoryitem.canbepickedup or c.inventoryitem.canbepickedupalive) then
        return ACTIONS.PICKUP
    end
end

local function assign(self, item)
    local minion = item:IsValid() and item:IsOnValidGround() and item:GetTimeAlive() > 1
        and self:GetClosestMinion(item, self.ms.minions)
    local action = minion and not minion.sg:HasStateTag("busy") and action_for(item)
    if not action then return end
    local job = BufferedAction(minion, item, action)
    job.distance = 4
    minion:PushBufferedAction(job)
end

function ControlMinions:Visit()
    local spawner = self.ms
    if self.status == READY then self.status = spawner.numminions > 0 and RUNNING or FAILED end
    if self.status ~= RUNNING then return end
    local positions = spawner.minionpositions
    if self.radius == nil and positions then
        self.radius = math.sqrt(self.inst:GetDistanceSqToPoint(positions[#positions])) * 1.1
    end
    local x, y, z = self.inst.Transform:GetWorldPosition()
    local items = self.radius and TheSim:FindEntities(x, y, z, self.radius, nil, SKIPPED_TAGS, WANTED_TAGS) or {}
    for _, item in ipairs(items) do
        assign(self, item)
    end
    self.status = items[1] and SUCCESS or FAILED
end
