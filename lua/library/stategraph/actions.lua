local function handler_for(self, bufferedaction)
    return self.sg.actionhandlers and self.sg.actionhandlers[bufferedaction.action]
end

local function is_allowed(handler, inst)
    return not handler.condition or handler.condition(inst)
end

local function enter(self, statename)
    if statename == true then return require("documented/handledinplace")() end
    self:GoToState(statename)
end

-- A predicting client began this state a frame ago, so the server skips one to stay level with it.
local function catch_up_with_client(self, bufferedaction)
    if self.currentstate.no_predict_fastforward or bufferedaction.options.no_predict_fastforward then return end
    local inst = self.inst
    local controller = inst.components.playercontroller
    if controller and controller.remote_predicting and controller.remote_authority then
        inst.AnimState:SetTime(inst.AnimState:GetCurrentAnimationTime() + FRAMES)
        self:FastForward(FRAMES)
    end
end

--- Enters the state that performs the action.
---@param bufferedaction table
---@return true? started nil when the graph has no handler for it, or the handler declines
function StateGraphInstance:StartAction(bufferedaction)
    local handler = handler_for(self, bufferedaction)
    if not (handler and is_allowed(handler, self.inst)) then return end
    if not handler.deststate then
        self.inst:PerformBufferedAction()
        return true
    end
    local statename = handler.deststate(self.inst, bufferedaction)
    if statename then
        enter(self, statename)
        catch_up_with_client(self, bufferedaction)
        return true
    end
end

--- The predicting client's counterpart of StartAction.
---@param bufferedaction table
---@return true? started
function StateGraphInstance:PreviewAction(bufferedaction)
    local inst, handler = self.inst, handler_for(self, bufferedaction)
    if handler and not is_allowed(handler, inst) then return end
    if handler and handler.deststate then
        local statename = handler.deststate(inst, bufferedaction)
        if not statename then return end
        enter(self, statename)
    elseif handler or bufferedaction.action.instant then
        inst:PerformPreviewBufferedAction()
    else
        self:GoToState("previewaction")
    end
    return true
end
