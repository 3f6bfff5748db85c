---@class LocoMotor
local LocoMotor = {}

local TEMP_MULTIPLIER_LIFE = 0.034

---@param m number speed factor on creep
function LocoMotor:SetSlowMultiplier(m)
    self.slowmultiplier = m
end

---@param triggers boolean
function LocoMotor:SetTriggersCreep(triggers)
    self.triggerscreep = triggers
end

---@param faster boolean
function LocoMotor:SetFasterOnCreep(faster)
    self.fasteroncreep = faster
end

---@param ground_tile integer
---@param is_faster boolean
function LocoMotor:SetFasterOnGroundTile(ground_tile, is_faster)
    if not self.ismastersim then return end
    self.faster_on_tiles[ground_tile] = is_faster
    self.inst:AddOrRemoveTag("turfrunner_" .. tostring(ground_tile), is_faster)
end

---@param enable boolean
function LocoMotor:EnableGroundSpeedMultiplier(enable)
    self.enablegroundspeedmultiplier = enable
    if enable then return end
    self.groundspeedmultiplier = 1
    self.tempgroundspeedmultiplier, self.tempgroundspeedmulttime, self.tempgroundtile = nil, nil, nil
end

local function alert_creep(inst, x, y, z)
    local spawners = TheWorld.GroundCreep:GetTriggeredCreepSpawners(x, y, z)
    local data = { target = inst, spawners = spawners }
    for _, spawner in ipairs(spawners) do
        spawner:PushEvent("creepactivate", data)
    end
    inst:PushEvent("walkoncreep", data)
end

local function is_on_fast_ground(self, x, z, on_creep)
    local tile = TheWorld.Map:GetTileAtPoint(x, 0, z)
    if self:IsFasterOnGroundTile(tile) or (on_creep and self:FasterOnCreep()) then return true end
    if not self:FasterOnRoad() then return false end
    -- Until a world adds roads, this global is only the engine's table of methods.
    local roads = rawget(_G, "RoadManager")
    return type(roads) == "userdata" and roads:IsOnRoad(x, 0, z) or GROUND_ROADWAYS[tile]
end

function LocoMotor:UpdateGroundSpeedMultiplier()
    local inst = self.inst
    local x, y, z = inst.Transform:GetWorldPosition()
    local on_creep = TheWorld.GroundCreep:OnCreep(x, y, z)
    if on_creep and self.triggerscreep then
        if not self.wasoncreep then alert_creep(inst, x, y, z) end
        self.wasoncreep = true
        if not inst:HasTag("vigorbuff") then self.groundspeedmultiplier = self.slowmultiplier end
        return
    end
    if self.wasoncreep and self.triggerscreep then inst:PushEvent("walkoffcreep") end
    self.wasoncreep = false
    self.groundspeedmultiplier = is_on_fast_ground(self, x, z, on_creep) and self.fastmultiplier or 1
end

--- Overrides the ground's effect on speed for this tick and the next. The slowest push wins.
---@param mult number
---@param tile? integer
function LocoMotor:PushTempGroundSpeedMultiplier(mult, tile)
    if not self.enablegroundspeedmultiplier then return end
    local now = GetTime()
    local rival = self.tempgroundspeedmulttime == now and self.tempgroundspeedmultiplier
    if rival and rival < mult then return end
    self.tempgroundspeedmultiplier, self.tempgroundtile, self.tempgroundspeedmulttime = mult, tile, now
end

local function temp_ground_holds(self)
    return self.tempgroundspeedmulttime and GetTime() < self.tempgroundspeedmulttime + TEMP_MULTIPLIER_LIFE
end

---@return number?
function LocoMotor:TempGroundSpeedMultiplier()
    return temp_ground_holds(self) and self.tempgroundspeedmultiplier or nil
end

---@return integer?
function LocoMotor:TempGroundTile()
    return temp_ground_holds(self) and self.tempgroundtile or nil
end

return LocoMotor
