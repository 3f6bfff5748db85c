---Runs a prefab's own functions on each kind of update, the newest first.
---@class UpdateLooper
local UpdateLooper = Class(function(self, inst)
    self.inst = inst
    self.onupdatefns, self.longupdatefns, self.onwallupdatefns, self.postupdatefns = {}, {}, {}, {}
end)

local posting = {}

-- Works on a copy, since the functions may add and remove one another.
local function run(inst, fns, ...)
    local batch = shallowcopy(fns)
    for i = #batch, 1, -1 do
        if table.contains(fns, batch[i]) then batch[i](inst, ...) end
    end
end

local function define(kind, field, start, stop)
    UpdateLooper["Add" .. kind .. "Fn"] = function(self, fn)
        if start and not self[field][1] then start(self.inst, self) end
        table.insert(self[field], fn)
    end
    UpdateLooper["Remove" .. kind .. "Fn"] = function(self, fn)
        table.removearrayvalue(self[field], fn)
        if stop and not self[field][1] then stop(self.inst, self) end
    end
end

local function entity_method(name)
    return function(inst, self) inst[name](inst, self) end
end

local function stop_posting(_, self) table.removearrayvalue(posting, self) end

define("OnUpdate", "onupdatefns", entity_method("StartUpdatingComponent"), entity_method("StopUpdatingComponent"))
define("OnWallUpdate", "onwallupdatefns",
    entity_method("StartWallUpdatingComponent"), entity_method("StopWallUpdatingComponent"))
define("LongUpdate", "longupdatefns")
define("PostUpdate", "postupdatefns", function(_, self) table.insert(posting, self) end, stop_posting)

function UpdateLooper:OnUpdate(dt) run(self.inst, self.onupdatefns, dt) end
function UpdateLooper:LongUpdate(dt) run(self.inst, self.longupdatefns, dt) end
function UpdateLooper:OnWallUpdate(dt) run(self.inst, self.onwallupdatefns, dt) end
function UpdateLooper:OnRemoveEntity() stop_posting(self.inst, self) end

function UpdateLooper:OnRemoveFromEntity()
    self.inst:StopWallUpdatingComponent(self)
    stop_posting(self.inst, self)
end

function UpdateLooper_PostUpdate()
    if not posting[1] then return end
    for _, looper in ipairs(shallowcopy(posting)) do
        if looper.inst:IsValid() then run(looper.inst, looper.postupdatefns) end
    end
end

return UpdateLooper
