local broadcast = require("entityscript/broadcast")
local EntityScript = {}

function EntityScript:Hide()
    self.entity:Hide(false)
end

function EntityScript:Show()
    self.entity:Show(false)
end

---@return boolean
function EntityScript:IsInLimbo()
    return self.inlimbo
end

---@param state? boolean
function EntityScript:ForceOutOfLimbo(state)
    self.forcedoutoflimbo = state or nil
    self.entity:SetInLimbo(self:IsInLimbo() and not state)
end

local function set_presence(inst, present)
    if inst.Physics then inst.Physics:SetActive(present) end
    if inst.Light and (present or inst.Light:GetDisableOnSceneRemoval()) then inst.Light:Enable(present) end
    if inst.AnimState then inst.AnimState[present and "Resume" or "Pause"](inst.AnimState) end
    if inst.DynamicShadow then inst.DynamicShadow:Enable(present) end
    if inst.MiniMapEntity then inst.MiniMapEntity:SetEnabled(present) end
end

---Takes the entity out of the world without removing it, as when it is picked up.
function EntityScript:RemoveFromScene()
    self.entity:AddTag("INLIMBO")
    self.entity:SetInLimbo(not self.forcedoutoflimbo)
    self.inlimbo = true
    self.entity:Hide()
    self:_DisableBrain_Internal()
    if self.sg then self.sg:Stop() end
    set_presence(self, false)
    self:PushEvent("enterlimbo")
end

function EntityScript:ReturnToScene()
    self.entity:RemoveTag("INLIMBO")
    self.entity:SetInLimbo(false)
    self.inlimbo = false
    self.entity:Show()
    set_presence(self, true)
    local asleep = self:IsAsleep()
    if not (asleep or self.sleepstatepending) then self:_EnableBrain_Internal() end
    if self.sg then self.sg:Start(asleep) end
    self:PushEvent("exitlimbo")
end

---@param child EntityScript
function EntityScript:AddChild(child)
    child.platform = nil
    if child.parent then child.parent:RemoveChild(child) end
    self.children = self.children or {}
    self.children[child], child.parent = true, self
    child.entity:SetParent(self.entity)
end

---@param child EntityScript
function EntityScript:RemoveChild(child)
    child.parent = nil
    if self.children then self.children[child] = nil end
    child.entity:SetParent(nil)
end

---@param name string
---@return EntityScript
function EntityScript:SpawnChild(name)
    local prefab = name
    if self.prefabs then prefab = assert(self.prefabs[name], "no prefab of that name among this entity's") end
    local child = assert(SpawnPrefab(prefab), "could not spawn the child " .. name)
    self:AddChild(child)
    return child
end

---@param child EntityScript
function EntityScript:AddPlatformFollower(child)
    if child.platform then child.platform:RemovePlatformFollower(child) end
    child.parent = nil
    self.platformfollowers = self.platformfollowers or {}
    self.platformfollowers[child], child.platform = true, self
    child.entity:SetPlatform(self.entity)
    if self.OnAddPlatformFollower then self:OnAddPlatformFollower(child) end
end

---@param child EntityScript
function EntityScript:RemovePlatformFollower(child)
    if child.platform ~= self then return end
    self.platformfollowers[child], child.platform = nil, nil
    child.entity:SetPlatform(nil)
    if self.OnRemovePlatformFollower then self:OnRemovePlatformFollower(child) end
end

---@return table<EntityScript, true>?
function EntityScript:GetPlatformFollowers()
    return self.platformfollowers
end

---@return EntityScript?
function EntityScript:GetCurrentPlatform()
    if self.parent then return self.parent:GetCurrentPlatform() end
    return self.platform
end

---@param inst EntityScript
---@return boolean
function EntityScript:CanInteractWith(inst)
    if not inst:IsValid() then return false end
    local parent = inst.entity:GetParent()
    return parent == nil or parent == self
end

local function stop_updating(inst)
    local guid = inst.GUID
    if inst.updatecomponents then num_updating_ents = num_updating_ents - 1 end
    inst.updatecomponents, UpdatingEnts[guid], NewUpdatingEnts[guid] = nil, nil, nil
    inst.updatestaticcomponents, StaticUpdatingEnts[guid], NewStaticUpdatingEnts[guid] = nil, nil, nil
    inst.wallupdatecomponents, WallUpdatingEnts[guid], NewWallUpdatingEnts[guid] = nil, nil, nil
end

---Removes the entity and its children for good.
function EntityScript:Remove()
    if self.parent then self.parent:RemoveChild(self) end
    if self.platform then self.platform:RemovePlatformFollower(self) end
    OnRemoveEntity(self.GUID)
    self:PushEvent("onremove")
    self:StopAllWatchingWorldStates()
    self:RemoveAllEventCallbacks()
    self:CancelAllPendingTasks()
    broadcast(self.components, "OnRemoveEntity")
    broadcast(self.replica._, "OnRemoveEntity")
    stop_updating(self)
    for child in pairs(self.children or {}) do
        child.parent = nil
        child:Remove()
    end
    for follower in pairs(self.platformfollowers or {}) do
        follower.platform = nil
    end
    if self.OnRemoveEntity then self:OnRemoveEntity() end
    self.persists = false
    self.entity:Retire()
end

return EntityScript
