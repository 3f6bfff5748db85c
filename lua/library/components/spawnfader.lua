---Fades an entity in or out over a second, during which it cannot be clicked.
---@class SpawnFader
local SpawnFader = Class(function(self, inst)
    self.inst = inst
    self._fade = net_tinybyte(inst.GUID, "spawnfader._fade", "fadedirty")
    self._fadeout = net_bool(inst.GUID, "spawnfader._fadeout")
    self.fadeval, self.updating = 0, false
end)

local function on_death(inst)
    inst.components.spawnfader:Cancel()
end

local function start(self, out)
    self._fadeout:set(out)
    self.fadeval = 1
    if not self.updating then
        self.updating = true
        self.inst:StartUpdatingComponent(self)
        if not TheWorld.ismastersim then self.inst:ListenForEvent("death", on_death) end
        self.inst:AddTag("NOCLICK")
        self:OnUpdate(FRAMES)
    end
end

function SpawnFader:FadeIn() start(self, false) end
function SpawnFader:FadeOut() start(self, true) end
function SpawnFader:OnRemoveFromEntity() self.inst:RemoveEventCallback("death", on_death) end

function SpawnFader:Cancel()
    if not self.updating then return end
    self.fadeval = 0
    self:OnUpdate(0)
end

---@param dt number
function SpawnFader:OnUpdate(dt)
    local inst, out = self.inst, self._fadeout:value()
    self.fadeval = math.max(0, self.fadeval - dt)
    local opacity = 1 - (out and 1 - self.fadeval or self.fadeval) ^ 2
    inst.AnimState:OverrideMultColour(1, 1, 1, opacity)
    self._fade:set_local(math.floor(7 * self.fadeval + 0.5))
    if self.fadeval > 0 then return end
    self.updating = false
    inst:StopUpdatingComponent(self)
    inst:RemoveEventCallback("death", on_death)
    inst:RemoveTag("NOCLICK")
    inst:PushEvent(out and "spawnfaderout" or "spawnfaderin")
end

return SpawnFader
