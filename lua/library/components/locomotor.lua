local Kit = require("util/componentkit")
require("components/locomotor/dest")
local Readers = require("components/locomotor/readers")

local ARRIVE_STEP = 0.15

local function mirror_to_client(name)
    return function(self, value)
        local classified = self.inst.player_classified
        if classified then classified[name]:set(value) end
    end
end

--- Moves an entity: holds where it wants to go, steers it there, and starts an action on arrival.
--- The stategraph answers the "locomote" event and calls WalkForward or RunForward to set it going.
---@class LocoMotor
---@field walkspeed number
---@field runspeed number
---@field dest? Dest
---@field bufferedaction? table the action to start on arrival
---@field pathcaps? table what the pathfinder may cross
local LocoMotor = Class(function(self, inst)
    self.inst = inst
    self.ismastersim = TheWorld.ismastersim
    for name, reader in pairs(self.ismastersim and Readers.server or Readers.client) do
        self[name] = reader
    end
    if self.ismastersim then inst:AddTag("locomotor") end

    self.walkspeed, self.runspeed = TUNING.WILSON_WALK_SPEED, TUNING.WILSON_RUN_SPEED
    self.throttle, self.isrunning = 1, false
    self.arrive_dist, self.arrive_step_dist = ARRIVE_STEP, ARRIVE_STEP
    self.movestarttime, self.movestoptime = -1, -1
    self.is_prediction_enabled = false

    self.lastpos, self.faster_on_tiles = {}, {}
    self.slowmultiplier, self.fastmultiplier = 0.6, 1.3
    self.groundspeedmultiplier, self.enablegroundspeedmultiplier = 1, true
    self.triggerscreep, self.wasoncreep = true, false
    self._externalspeedmultipliers, self.externalspeedmultiplier = {}, 1
    self._externalvelocityvectors, self.externalvelocityvectorx, self.externalvelocityvectorz = {}, 0, 0

    self.hop_distance = TUNING.DEFAULT_LOCOMOTOR_HOP_DISTANCE
    self.hopping, self.time_before_next_hop_is_allowed = false, 0
end, nil, {
    runspeed = mirror_to_client("runspeed"),
    externalspeedmultiplier = mirror_to_client("externalspeedmultiplier"),
    externalvelocityvectorx = mirror_to_client("externalvelocityvectorx"),
    externalvelocityvectorz = mirror_to_client("externalvelocityvectorz"),
})

Kit.include(LocoMotor, "components/locomotor/speed", "components/locomotor/ground", "components/locomotor/movetimer",
    "components/locomotor/motor", "components/locomotor/destinations", "components/locomotor/actions",
    "components/locomotor/paths", "components/locomotor/hopping", "components/locomotor/update")

-- `isupdating` is the wish to update, which a sleeping entity puts off until it wakes.
local function wish_to_update(self, wish)
    local inst = self.inst
    self.isupdating = wish
    if not wish then return inst:StopUpdatingComponent(self) end
    if not inst:IsAsleep() then inst:StartUpdatingComponent(self) end
end

function LocoMotor:StartUpdatingInternal()
    wish_to_update(self, true)
end

function LocoMotor:StopUpdatingInternal()
    wish_to_update(self, nil)
end

function LocoMotor:OnEntitySleep()
    self:Stop()
end

function LocoMotor:OnEntityWake()
    if self.isupdating then self.inst:StartUpdatingComponent(self) end
end

function LocoMotor:OnRemoveFromEntity()
    local inst = self.inst
    for source, entry in pairs(self._externalspeedmultipliers or {}) do
        if entry.onremove then inst:RemoveEventCallback("onremove", entry.onremove, source) end
    end
    if self.ismastersim then
        for tile in pairs(self.faster_on_tiles) do inst:RemoveTag("turfrunner_" .. tostring(tile)) end
        inst:RemoveTag("locomotor")
    end
    if self.predictexternalspeedmultiplier then self.predictexternalspeedmultiplier:Reset() end
end

---@return string
function LocoMotor:GetDebugString()
    local x, y = TheWorld.Map:GetTileCoordsAtPoint(self.inst.Transform:GetWorldPosition())
    local tile = self.lastdesttile or { x = 0, y = 0 }
    return ("%s at %.2f to %s for %s, from tile %d,%d to %d,%d, to within %.2f"):format(
        self.wantstorun and "runs" or "walks", self.wantstorun and self:GetRunSpeed() or self:GetWalkSpeed(),
        tostring(self.dest), tostring(self.bufferedaction), x, y, tile.x, tile.y, self.arrive_dist or 0)
end

return LocoMotor
