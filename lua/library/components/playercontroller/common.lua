-- What the parts of the player controller share.
local Common = {}

--- How long a client waits for the server before a held button acts again.
Common.BUTTON_REPEAT_SECONDS = 0.5
Common.UNTARGETABLE = { "FX", "NOCLICK", "DECOR", "INLIMBO", "stealth" }
--- What `remote_vector.y` says about its x and z.
Common.WALK = { STOPPED = 0, DIRECT = 1, DRAG = 2, PREDICT_DIRECT = 3, PREDICT_PATH = 4 }

--- Whether this is the server's controller for a client, and may take its orders.
function Common.Obeys(self)
    return self.ismastersim and self.handler == nil and self:IsEnabled()
end

function Common.HandItem(self)
    return self.inst.replica.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
end

function Common.IsRiding(self)
    local rider = self.inst.replica.rider
    return rider ~= nil and rider:IsRiding()
end

--- Whether the player's state has one of the tags, here or, for a client, on the server.
function Common.InState(self, ...)
    local sg = self.inst.sg
    return sg ~= nil and sg:HasAnyStateTag(...) or not self.ismastersim and self.inst:HasAnyTag(...)
end

--- Arranges for a client to tell the server of an action: at once, or when its predicted self gets there.
---@param send fun(noforce: boolean|nil)
function Common.Announce(self, act, send)
    if self.ismastersim then return end
    if self.locomotor == nil then
        if act.action.pre_action_cb ~= nil then act.action.pre_action_cb(act) end
        send(act.action.canforce)
    elseif self:CanLocomote() then
        act.preview_cb = function() send(nil) end
    end
end

function Common.Start(self, act)
    if self.ismastersim then
        self.locomotor:PushAction(act, true)
    elseif self:CanLocomote() then
        self.locomotor:PreviewAction(act, true)
    end
end

function Common.Perform(self, act, send)
    Common.Announce(self, act, send)
    Common.Start(self, act)
end

--- The action that a client named, if the server offers it too.
---@param offer fun(): BufferedAction|nil, BufferedAction|nil
function Common.Requested(actioncode, mod_name, offer)
    SetClientRequestedAction(actioncode, mod_name)
    local candidates = { offer() }
    ClearClientRequestedAction()
    for i = 1, 2 do
        local act = candidates[i]
        if act ~= nil and act.action.code == actioncode and act.action.mod_name == mod_name then return act end
    end
end

--- A predicting client has already walked into range, so the server does not make it walk again.
function Common.TrustRange(self, act, noforce)
    if act.action.canforce and not noforce then
        act:SetActionPoint(self:GetRemotePredictPosition() or self.inst:GetPosition())
        act.forced = true
    end
end

--- Carries out a client's request, with `control` held down unless the client has let go already.
function Common.Obey(self, control, isreleased, noforce, act, spellbook)
    self.remote_controls[control] = not isreleased and 0 or nil
    if act == nil then return end
    Common.TrustRange(self, act, noforce)
    self:DoAction(act, spellbook)
end

function Common.Released(control)
    return not TheInput:IsControlPressed(control)
end

--- The book, if the player may cast that spell from it.
function Common.OpenSpell(self, book, spell_id)
    local spells = book ~= nil and book.components.spellbook
    local item = spells and book.components.inventoryitem
    local owned = spells and (book == self.inst or item ~= nil and item:GetGrandOwner() == self.inst)
    return owned and spells:SelectSpell(spell_id) and book or nil
end

--- Where the movement stick or keys point, in the world.
---@return Vector3|nil
function Common.StickDirection()
    local function axis(positive, negative)
        return TheInput:GetAnalogControlValue(positive) - TheInput:GetAnalogControlValue(negative)
    end
    local right, up = axis(CONTROL_MOVE_RIGHT, CONTROL_MOVE_LEFT), axis(CONTROL_MOVE_UP, CONTROL_MOVE_DOWN)
    if math.max(math.abs(right), math.abs(up)) < TUNING.CONTROLLER_DEADZONE_RADIUS then return nil end
    return (TheCamera:GetRightVec() * right - TheCamera:GetDownVec() * up):GetNormalized()
end

function Common.Heading(direction)
    return -math.atan2(direction.z, direction.x) / DEGREES
end

return Common
