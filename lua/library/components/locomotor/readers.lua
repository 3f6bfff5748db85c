-- The readers that each locomotor carries as fields: the server reads components, a predicting client reads replicas.
local server, client = {}, {}

local function carrier(self)
    local rider = self.inst.components.rider
    local mount = rider and rider:IsRiding() and rider:GetMount()
    return mount and mount.components.locomotor or self
end

local function ground_factor(self)
    return (self:TempGroundSpeedMultiplier() or self.groundspeedmultiplier) * self.throttle
end

local function equipment_factor(equips, mighty, GetEquippable)
    local factor = 1
    for _, item in pairs(equips) do
        local equippable = GetEquippable(item)
        local own = equippable and equippable:GetWalkSpeedMult() or 1
        factor = factor * (mighty and math.max(own, 1) or own)
    end
    return factor
end

local function equippable_component(item) return item.components.equippable end
local function item_replica(item) return item.replica.inventoryitem end

function server:RunSpeed() return carrier(self).runspeed end
function server:FasterOnRoad() return carrier(self).fasteronroad end
function server:FasterOnCreep() return carrier(self) == self and self.fasteroncreep end
function server:ExternalSpeedMultiplier() return self.externalspeedmultiplier end
function server:ExternalVelocityVectorX() return self.externalvelocityvectorx end
function server:ExternalVelocityVectorZ() return self.externalvelocityvectorz end

---@param self LocoMotor
---@param ground_tile integer
---@return boolean
function ServerIsFasterOnGroundTile(self, ground_tile)
    return carrier(self).faster_on_tiles[ground_tile] == true
end
server.IsFasterOnGroundTile = ServerIsFasterOnGroundTile

function server:GetSpeedMultiplier()
    local components, factor = self.inst.components, self:ExternalSpeedMultiplier()
    local inventory, rider = components.inventory, components.rider
    if inventory and rider and rider:IsRiding() then
        local saddle = rider:GetSaddle()
        local saddler = saddle and saddle.components.saddler
        factor = factor * (saddler and saddler:GetBonusSpeedMult() or 1)
    elseif inventory and inventory.isopen then
        local mighty = components.mightiness and components.mightiness:GetState() == "mighty"
        factor = factor * equipment_factor(inventory.equipslots, mighty, equippable_component)
    end
    return factor * ground_factor(self)
end

local function rider_replica(self)
    local rider = self.inst.replica.rider
    return rider and rider:IsRiding() and rider or nil
end

local function replicated(self, name)
    local classified = self.inst.player_classified
    return classified and classified[name]:value() or self[name]
end

function client:RunSpeed()
    local rider = rider_replica(self)
    return rider and rider:GetMountRunSpeed() or replicated(self, "runspeed")
end

function client:FasterOnRoad()
    local rider = rider_replica(self)
    if rider then return rider:GetMountFasterOnRoad() end
    return self.fasteronroad
end

function client:FasterOnCreep()
    if rider_replica(self) then return false end
    return self.fasteroncreep
end

function client:ExternalSpeedMultiplier()
    return replicated(self, "externalspeedmultiplier") * self:GetPredictExternalSpeedMultipler()
end

function client:ExternalVelocityVectorX() return replicated(self, "externalvelocityvectorx") end
function client:ExternalVelocityVectorZ() return replicated(self, "externalvelocityvectorz") end

---@param self LocoMotor
---@param ground_tile integer
---@return boolean
function ClientIsFasterOnGroundTile(self, ground_tile)
    local rider = rider_replica(self)
    return (rider and rider:GetMount() or self.inst):HasTag("turfrunner_" .. tostring(ground_tile))
end
client.IsFasterOnGroundTile = ClientIsFasterOnGroundTile

function client:GetSpeedMultiplier()
    local factor, inventory = self:ExternalSpeedMultiplier(), self.inst.replica.inventory
    local rider = inventory and rider_replica(self)
    if rider then
        local saddle = rider:GetSaddle()
        local item = saddle and item_replica(saddle)
        factor = factor * (item and item:GetWalkSpeedMult() or 1)
    elseif inventory then
        factor = factor * equipment_factor(inventory:GetEquips(), self.inst:HasTag("mightiness_mighty"), item_replica)
    end
    return factor * ground_factor(self)
end

return { server = server, client = client }
