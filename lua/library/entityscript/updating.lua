-- An entity that starts to update waits in a New... list until the current pass over the others is done.
local EntityScript = {}

UpdatingEnts, NewUpdatingEnts, StopUpdatingEnts, StopUpdatingComponents = {}, {}, {}, {}
StaticUpdatingEnts, NewStaticUpdatingEnts = {}, {}
WallUpdatingEnts, NewWallUpdatingEnts = {}, {}
num_updating_ents = 0

local function enrol(inst, field, newcomers, component)
    if not inst[field] then inst[field], newcomers[inst.GUID] = {}, inst end
    inst[field][component] = inst:GetComponentName(component)
end

local function withdraw(inst, field, members, newcomers, component)
    local components = inst[field]
    if not components then return false end
    components[component] = nil
    if next(components) ~= nil then return false end
    inst[field], members[inst.GUID], newcomers[inst.GUID] = nil, nil, nil
    return true
end

---Has `component:OnUpdate(dt)` called every tick.
---@param component table
---@param do_static_update? boolean also call OnStaticUpdate while the server is paused
function EntityScript:StartUpdatingComponent(component, do_static_update)
    if not self:IsValid() then return end
    if not self.updatecomponents then num_updating_ents = num_updating_ents + 1 end
    if StopUpdatingComponents[component] == self then StopUpdatingComponents[component] = nil end
    enrol(self, "updatecomponents", NewUpdatingEnts, component)
    if do_static_update then enrol(self, "updatestaticcomponents", NewStaticUpdatingEnts, component) end
end

---@param component table
function EntityScript:StopUpdatingComponent(component)
    if self.updatecomponents or self.updatestaticcomponents then StopUpdatingComponents[component] = self end
end

---@param component table
function EntityScript:StopUpdatingComponent_Deferred(component)
    if withdraw(self, "updatecomponents", UpdatingEnts, NewUpdatingEnts, component) then
        num_updating_ents = num_updating_ents - 1
    end
    withdraw(self, "updatestaticcomponents", StaticUpdatingEnts, NewStaticUpdatingEnts, component)
end

---Has `component:OnWallUpdate(dt)` called every frame.
---@param component table
function EntityScript:StartWallUpdatingComponent(component)
    if self:IsValid() then enrol(self, "wallupdatecomponents", NewWallUpdatingEnts, component) end
end

---@param component table
function EntityScript:StopWallUpdatingComponent(component)
    withdraw(self, "wallupdatecomponents", WallUpdatingEnts, NewWallUpdatingEnts, component)
end

return EntityScript
