-- A brain exists only while its entity is awake and in the scene; waking makes a new one.
local EntityScript = {}

local function start_brain(inst)
    if inst.brain and not inst._brainstopped then inst.brain:_Start_Internal() end
end

local function drop_brain(inst)
    if inst.brain then inst.brain:_Stop_Internal() end
    inst.brain = nil
end

local function make_brain(inst)
    inst.brain = inst.brainfn and inst.brainfn() or nil
    if inst.brain then inst.brain.inst = inst end
    start_brain(inst)
end

---@param brainfn? fun(): Brain usually the brain's class
function EntityScript:SetBrain(brainfn)
    local disabled = self.sleepstatepending or self:IsInLimbo() or self:IsAsleep()
    drop_brain(self)
    self.brainfn = brainfn
    self._braindisabled = brainfn and disabled or nil
    if not disabled then make_brain(self) end
end

function EntityScript:_DisableBrain_Internal()
    if not self.brainfn then return end
    self._braindisabled = true
    drop_brain(self)
end

function EntityScript:_EnableBrain_Internal()
    if not self._braindisabled then return end
    self._braindisabled = nil
    make_brain(self)
end

---Stops the brain until RestartBrain has been called with every reason given here.
---@param reason? string
function EntityScript:StopBrain(reason)
    local was_running = not self._brainstopped
    self._brainstopped = self._brainstopped or {}
    self._brainstopped[reason or ""] = true
    if was_running and self.brain then self.brain:_Stop_Internal() end
end

---@param reason? string
function EntityScript:RestartBrain(reason)
    local reasons = self._brainstopped
    if not reasons then return end
    reasons[reason or ""] = nil
    if next(reasons) ~= nil then return end
    self._brainstopped = nil
    start_brain(self)
end

---@return string
function EntityScript:GetBrainString()
    return self.brain and "Its brain " .. tostring(self.brain) .. "\n" or ""
end

---@param name string the module under stategraphs/
---@return StateGraphInstance
function EntityScript:SetStateGraph(name)
    if self.sg then SGManager:RemoveInstance(self.sg) end
    local graph = require("stategraphs/" .. name)
    assert(type(graph) == "table", "stategraphs/" .. name .. ".lua must return its StateGraph")
    local sg = StateGraphInstance(graph, self)
    self.sg = sg
    SGManager:AddInstance(sg, self:IsAsleep())
    sg:GoToState(graph.defaultstate)
    if self:IsInLimbo() then sg:Stop() end
    return self.sg
end

function EntityScript:ClearStateGraph()
    if self.sg then SGManager:RemoveInstance(self.sg) end
    self.sg = nil
end

return EntityScript
