local THINK_PERIOD = 0.5

--- Stands and watches the entity that `getfn` returns, for as long as `keepfn` agrees.
---@class FaceEntity: BehaviourNode
---@overload fun(inst: table, getfn: function, keepfn: function, timeout?: number, customalert?: string): FaceEntity
FaceEntity = Class(BehaviourNode, function(self, inst, getfn, keepfn, timeout, customalert)
    BehaviourNode._ctor(self, "FaceEntity")
    self.inst, self.getfn, self.keepfn = inst, getfn, keepfn
    self.timeout, self.customalert = timeout, customalert
end)

---@return boolean
function FaceEntity:HasLocomotor()
    return self.inst.components.locomotor ~= nil
end

local function look_alert(self)
    local sg = self.inst.sg
    if sg.sg.states.alert and sg:HasStateTag("idle") and not sg:HasStateTag("alert") then
        sg:GoToState(self.customalert or "alert")
    end
end

function FaceEntity:Visit()
    local inst = self.inst
    if self.status == READY then
        self.target = self.getfn(inst)
        self.status = self.target and RUNNING or FAILED
        if not self.target then return end
        if self:HasLocomotor() then inst.components.locomotor:Stop() end
        self.starttime = GetTime()
    end
    if self.status ~= RUNNING then return end

    look_alert(self)
    if self.timeout and GetTime() - self.starttime > self.timeout then
        self.status = SUCCESS
        return
    end
    if not (self.target:IsValid() and self.keepfn(inst, self.target)) then
        self.status = FAILED
    elseif inst.sg:HasStateTag("canrotate") then
        inst:FacePoint(self.target.Transform:GetWorldPosition())
    end
    self:Sleep(THINK_PERIOD)
end
