local Kit = require("util/componentkit")

local DEFAULT_SOUND, TRAVEL_TIME = "dontstarve/common/staff_blink", 0.25

---Teleports its user a short way, hidden and unharmed meanwhile.
---@class BlinkStaff
local BlinkStaff = Class(function(self, inst)
    self.inst = inst
    self:ResetSoundFX()
end)

function BlinkStaff:SetFX(front, back) self.frontfx, self.backfx = front, back end
function BlinkStaff:ResetSoundFX() self.presound, self.postsound = DEFAULT_SOUND, DEFAULT_SOUND end

function BlinkStaff:SetSoundFX(presound, postsound)
    self.presound, self.postsound = presound or self.presound, postsound or self.postsound
end

---@param inst EntityScript
function BlinkStaff:SpawnEffect(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    if self.backfx then Kit.spawn_at(self.backfx, x, y - 0.1, z) end
    if self.frontfx then Kit.spawn_at(self.frontfx, x, y, z) end
end

local function can_land(pt)
    return TheWorld.Map:IsPassableAtPoint(pt:Get()) and not TheWorld.Map:IsGroundTargetBlocked(pt)
end

-- A caster with a stategraph is hidden by its state; any other is hidden here.
local function set_travelling(caster, travelling)
    if caster.sg then
        local callback = caster.sg.statemem[travelling and "onstartblinking" or "onstopblinking"]
        if callback then callback() end
        return
    end
    if travelling then caster:Hide() else caster:Show() end
    if caster.DynamicShadow then caster.DynamicShadow:Enable(not travelling) end
    if caster.components.health then caster.components.health:SetInvincible(travelling) end
end

local function play(caster, sound)
    if sound ~= "" then caster.SoundEmitter:PlaySound(sound) end
end

local function arrive(caster, self, destination)
    set_travelling(caster, false)
    local pt = destination:GetPosition()
    if pt and can_land(pt) then caster.Physics:Teleport(pt:Get()) end
    self:SpawnEffect(caster)
    play(caster, self.postsound)
end

---@param pt Vector3
---@param caster EntityScript
---@return boolean started
function BlinkStaff:Blink(pt, caster)
    if caster.sg and caster.sg.currentstate.name ~= "quicktele" or not can_land(pt) then return false end
    if self.blinktask then self.blinktask:Cancel() end
    self:SpawnEffect(caster)
    play(caster, self.presound)
    set_travelling(caster, true)
    self.blinktask = caster:DoTaskInTime(TRAVEL_TIME, arrive, self, DynamicPosition(pt))
    if self.onblinkfn then self.onblinkfn(self.inst, pt, caster) end
    return true
end

return BlinkStaff
