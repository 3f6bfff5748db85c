local EntityScript = {}

local add_network = Entity.AddNetwork

local function read_on_client(inst, net)
    inst:ListenForEvent("actioncomponentsdirty", function() inst.actioncomponents = net.actioncomponents:value() end)
    for mod, variable in pairs(net.modactioncomponents) do
        inst:ListenForEvent("modactioncomponentsdirty" .. mod, function()
            inst.modactioncomponents = inst.modactioncomponents or {}
            inst.modactioncomponents[mod] = variable:value()
        end)
    end
    inst:ListenForEvent("inherentactionsdirty", function()
        local actions = {}
        for id in net.inherentactions:value():gmatch("%S+") do
            if rawget(ACTIONS, id) then actions[ACTIONS[id]] = true end
        end
        inst.inherentactions = next(actions) and actions or nil
    end)
    for _, field in ipairs({ "inherentsceneaction", "inherentscenealtaction" }) do
        inst:ListenForEvent(field .. "dirty", function() inst[field] = rawget(ACTIONS, net[field]:value()) end)
    end
end

---Also makes the net variables that carry an entity's actions to clients.
function Entity:AddNetwork() -- luacheck: ignore 122
    local network = add_network(self)
    local guid = self:GetGUID()
    local by_mod = {}
    for _, mod in ipairs(ModManager:GetServerModsNames()) do
        by_mod[mod] = net_smallbytearray(guid, "modactioncomponents" .. mod, "modactioncomponentsdirty" .. mod)
    end
    Ents[guid].actionreplica = {
        actioncomponents = net_bytearray(guid, "actioncomponents", "actioncomponentsdirty"),
        inherentactions = net_string(guid, "inherentactions", "inherentactionsdirty"),
        inherentsceneaction = net_string(guid, "inherentsceneaction", "inherentsceneactiondirty"),
        inherentscenealtaction = net_string(guid, "inherentscenealtaction", "inherentscenealtactiondirty"),
        modactioncomponents = by_mod,
    }
    if TheNet:GetIsClient() then read_on_client(Ents[guid], Ents[guid].actionreplica) end
    return network
end

local function set_inherent(inst, action, present)
    local actions, ids = inst.inherentactions or {}, {}
    actions[action] = present
    inst.inherentactions = next(actions) and actions or nil
    for each in pairs(actions) do
        ids[#ids + 1] = each.id
    end
    if inst.actionreplica then inst.actionreplica.inherentactions:set(table.concat(ids, " ")) end
end

---@param action Action
function EntityScript:AddInherentAction(action)
    set_inherent(self, action, true)
end

---@param action Action
function EntityScript:RemoveInherentAction(action)
    if self.inherentactions then set_inherent(self, action, nil) end
end

local function set_scene_action(inst, field, action)
    inst[field] = action
    inst.actionreplica[field]:set(action and action.id or "")
end

---@param action? Action
function EntityScript:SetInherentSceneAction(action)
    set_scene_action(self, "inherentsceneaction", action)
end

---@param action? Action
function EntityScript:SetInherentSceneAltAction(action)
    set_scene_action(self, "inherentscenealtaction", action)
end

---Whether the entity, or something that it holds, is a tool for the action.
---@param action Action
---@return boolean?
function EntityScript:CanDoAction(action)
    local inventory = self.replica.inventory
    local function serves(item) return item and item:CanDoAction(action) end
    local able = self.inherentactions and self.inherentactions[action] or self:HasTag(action.id .. "_tool")
        or inventory and (serves(inventory:GetActiveItem()) or serves(inventory:GetEquippedItem(EQUIPSLOTS.HANDS)))
    if able then return true end
end

---@return BufferedAction?
function EntityScript:GetBufferedAction()
    local locomotor = self.components.locomotor
    return self.bufferedaction or locomotor and locomotor.bufferedaction or nil
end

function EntityScript:ClearBufferedAction()
    if not self.bufferedaction then return end
    self.bufferedaction:Fail()
    self.bufferedaction = nil
end
EntityScript.InterruptBufferedAction = EntityScript.ClearBufferedAction

local function is_already_doing(inst, act)
    local current = inst.bufferedaction
    return current and act and current.action == act.action and current.target == act.target
        and current.invobject == act.invobject and not (inst.sg and inst.sg:HasStateTag("idle"))
end

local function is_instant(act)
    return act.action.instant or act.options.instant
end

local function face_target(inst, act)
    local target = act.target
    if target and target.Transform and target:IsValid() then inst:FacePoint(target.Transform:GetWorldPosition()) end
end

---Starts an action where the entity stands: at once if it is instant, otherwise through the stategraph.
---@param act BufferedAction
function EntityScript:PushBufferedAction(act)
    if is_already_doing(self, act) then return end
    self:ClearBufferedAction()
    local possible, reason = act:TestForStart()
    if not possible then
        self:PushEvent("actionfailed", { action = act, reason = reason })
    elseif act.action == ACTIONS.WALKTO then
        self:PushEvent("performaction", { action = act })
        act:Succeed()
        self.bufferedaction = nil
    elseif is_instant(act) then
        if not self.sg or self.sg:HasStateTag("canrotate") then face_target(self, act) end
        self:PushEvent("performaction", { action = act })
        act:Do()
        self.bufferedaction = nil
    else
        self.bufferedaction = act
        if not self.sg then
            self:PushEvent("startaction", { action = act })
        elseif not self.sg:StartAction(act) then
            self:PushEvent("performaction", { action = act })
            self:ClearBufferedAction()
        end
    end
end

---Does the buffered action now; states call this at the frame where it takes effect.
---@return true? succeeded
function EntityScript:PerformBufferedAction()
    if not self.bufferedaction then return end
    face_target(self, self.bufferedaction)
    self:PushEvent("performaction", { action = self.bufferedaction })
    local act = self.bufferedaction
    if not act then return end
    local action = act.action
    local music = self:HasTag("player") and (action.theme_music or action.theme_music_fn and action.theme_music_fn(act))
    if music then self:PushEvent("play_theme_music", { theme = music }) end
    local succeeded, reason = act:Do()
    if not succeeded then
        self:PushEvent("actionfailed", { action = act, reason = reason })
        act:Fail()
    end
    if self.bufferedaction == act then self.bufferedaction = nil end
    if succeeded then return true end
end

---What a predicting client does in place of PushBufferedAction.
---@param act BufferedAction
function EntityScript:PreviewBufferedAction(act)
    if is_already_doing(self, act) then return end
    self.bufferedaction = act
    if act.action == ACTIONS.WALKTO then
        self.bufferedaction = nil
    elseif self.sg and not act.options.instant then
        if not self.sg:PreviewAction(act) then self.bufferedaction = nil end
    elseif is_instant(act) then
        self:PerformPreviewBufferedAction()
    else
        self.bufferedaction = nil
    end
end

function EntityScript:PerformPreviewBufferedAction()
    local act, controller = self.bufferedaction, self.components.playercontroller
    if not act or act.ispreviewing then return end
    if controller then controller:RemoteBufferedAction(act) end
    act.ispreviewing = true
end

return EntityScript
