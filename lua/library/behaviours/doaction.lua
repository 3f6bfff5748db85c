--- Carries out the buffered action that `getactionfn` returns, and ends as it does. Fails when there is none.
---@class DoAction: BehaviourNode
---@overload fun(inst: table, getactionfn: function, name?: string, run?: boolean|function, timeout?: number): DoAction
DoAction = Class(BehaviourNode, function(self, inst, getactionfn, name, run, timeout)
    BehaviourNode._ctor(self, name or "DoAction")
    self.inst, self.getactionfn, self.shouldrun, self.timeout = inst, getactionfn, run, timeout
end)

function DoAction:OnFail()
    self.pendingstatus = FAILED
end

function DoAction:OnSucceed()
    self.pendingstatus = SUCCESS
end

local function begin(self)
    local action = self.getactionfn(self.inst)
    self.action, self.pendingstatus = action, nil
    if not action then
        self.status = FAILED
        return
    end
    -- An action from an earlier run may end late, and must not decide this one.
    action:AddFailAction(function() if self.action == action then self:OnFail() end end)
    action:AddSuccessAction(function() if self.action == action then self:OnSucceed() end end)
    self.inst.components.locomotor:PushAction(action, FunctionOrValue(self.shouldrun))
    self.time, self.status = GetTime(), RUNNING
end

function DoAction:Visit()
    if self.status == READY then begin(self) end
    if self.status ~= RUNNING then return end
    local overdue = self.timeout and GetTime() - self.time > self.timeout
    self.status = self.pendingstatus or (overdue or not self.action:IsValid()) and FAILED or RUNNING
end
