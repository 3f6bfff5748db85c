local SEE_DIST = 20
local PLANT_TAGS, KILLJOY_TAGS = { "farmplantstress" }, { "farm_plant_killjoy" }

local function own_position(inst)
    return inst:GetPosition()
end

--- Performs `action` on a nearby farm plant whose happiness stressor equals `wantsstressed`, until that changes.
--- The plant is kept in `inst.planttarget`.
---@class FindFarmPlant: BehaviourNode
FindFarmPlant = Class(BehaviourNode, function(self, inst, action, wantsstressed, getfollowposfn, validplantfn)
    BehaviourNode._ctor(self, "FindFarmPlant")
    self.inst, self.action, self.wantsstressed = inst, action, wantsstressed or false
    self.getfollowposfn, self.validplantfn = getfollowposfn or own_position, validplantfn
end)

function FindFarmPlant:DBString()
    return "Go to farmplant " .. tostring(self.inst.planttarget)
end

local function is_tendable(self, plant)
    local growable = plant.components.growable
    return distsq(self.getfollowposfn(self.inst), plant:GetPosition()) < SEE_DIST ^ 2
        and (self.validplantfn == nil or self.validplantfn(self.inst, plant))
        and (growable == nil or growable:GetCurrentStageData().tendable)
end

local function has_wanted_mood(self, plant)
    local stress = plant.components.farmplantstress
    return stress ~= nil and stress.stressors.happiness == self.wantsstressed
end

function FindFarmPlant:PickTarget()
    self.inst.planttarget = FindEntity(self.inst, SEE_DIST, function(plant)
        return is_tendable(self, plant) and has_wanted_mood(self, plant)
    end, PLANT_TAGS, KILLJOY_TAGS)
end

function FindFarmPlant:Visit()
    local inst = self.inst
    if self.status == READY then
        self:PickTarget()
        self.status = inst.planttarget and RUNNING or FAILED
        if inst.planttarget then
            local visit = BufferedAction(inst, inst.planttarget, self.action, nil, nil, nil, 0.1)
            inst.components.locomotor:PushAction(visit)
        end
    end
    if self.status ~= RUNNING then return end
    local plant = inst.planttarget
    if not (plant and plant:IsValid() and is_tendable(self, plant)) then
        self.status = FAILED
    elseif not has_wanted_mood(self, plant) then
        self.status = SUCCESS
    end
end
