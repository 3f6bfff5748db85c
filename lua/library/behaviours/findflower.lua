local SEE_DIST, CROWDING_DIST = 30, 2
local FLOWER_TAGS, POLLINATOR_TAGS = { "flower" }, { "pollinator" }

--- Sends a pollinator to the nearest flower, unless another is already on its way there.
---@class FindFlower: BehaviourNode
---@overload fun(inst: table): FindFlower
FindFlower = Class(BehaviourNode, function(self, inst)
    BehaviourNode._ctor(self, "FindFlower")
    self.inst = inst
end)

function FindFlower:DBString()
    return "Go to flower " .. tostring(self.inst.components.pollinator.target)
end

local function is_free(inst, flower)
    return flower ~= nil and inst.components.pollinator:CanPollinate(flower)
        and not FindEntity(flower, CROWDING_DIST, function(other)
            return other ~= inst and other.components.pollinator and other.components.pollinator.target == flower
        end, POLLINATOR_TAGS)
end

function FindFlower:PickTarget()
    local flower = GetClosestInstWithTag(FLOWER_TAGS, self.inst, SEE_DIST)
    self.inst.components.pollinator.target = is_free(self.inst, flower) and flower or nil
end

function FindFlower:Visit()
    local inst = self.inst
    local pollinator = inst.components.pollinator
    if self.status == READY then
        self:PickTarget()
        self.status = pollinator.target and RUNNING or FAILED
        if pollinator.target then
            local visit = BufferedAction(inst, pollinator.target, ACTIONS.POLLINATE, nil, nil, nil, 0.1)
            inst.components.locomotor:PushAction(visit)
        end
    end
    if self.status == RUNNING and not is_free(inst, pollinator.target) then self.status = FAILED end
end
