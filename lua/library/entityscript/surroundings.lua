-- The ground, light and weather where an entity stands, and the room that it takes up.
local EntityScript = {}

---@return boolean
function EntityScript:IsOnValidGround()
    return TheWorld.Map:IsVisualGroundAtPoint(self.Transform:GetWorldPosition())
end

---@param include_water? boolean
---@param exclude_boats? boolean
---@return boolean
function EntityScript:IsOnPassablePoint(include_water, exclude_boats)
    local x, y, z = self.Transform:GetWorldPosition()
    return TheWorld.Map:IsPassableAtPoint(x, y, z, include_water or false, exclude_boats or false)
end

---@param allow_boats? boolean
---@return boolean
function EntityScript:IsOnOcean(allow_boats)
    local x, y, z = self.Transform:GetWorldPosition()
    return TheWorld.Map:IsOceanAtPoint(x, y, z, allow_boats)
end
EntityScript.IsOnWater = EntityScript.IsOnOcean

---@return integer tile, table? info
function EntityScript:GetCurrentTileType()
    local tile = TheWorld.Map:GetTileAtPoint(self.Transform:GetWorldPosition())
    return tile, GetTileInfo(tile)
end

---@param radius? number
---@return boolean on_ground
function EntityScript:PutBackOnGround(radius)
    if self:IsOnPassablePoint(true) then return true end
    local land = FindNearbyLand(self:GetPosition(), radius or 8)
    if not land then return false end
    if self.Physics then self.Physics:Teleport(land:Get()) else self.Transform:SetPosition(land:Get()) end
    return true
end

---@return EntityScript?
function EntityScript:GetBoatIntersectingPhysics()
    local x, y, z = self.Transform:GetWorldPosition()
    return TheWorld.Map:GetPlatformAtPoint(x, y, z, self:GetPhysicsRadius(0))
end

---@param spacing? number
function EntityScript:SetDeployExtraSpacing(spacing)
    self.deploy_extra_spacing = spacing
    if spacing then TheWorld.Map:RegisterDeployExtraSpacing(spacing) end
end

---@param radius? number
function EntityScript:SetDeploySmartRadius(radius)
    self.deploy_smart_radius = radius
    if radius then TheWorld.Map:RegisterDeploySmartRadius(radius) end
end

---@param spacing? number
function EntityScript:SetTerraformExtraSpacing(spacing)
    self.terraform_extra_spacing = spacing
    self:AddOrRemoveTag("terraformblocker", spacing)
    if spacing then TheWorld.Map:RegisterTerraformExtraSpacing(spacing) end
end

---@param radius? number
function EntityScript:SetGroundTargetBlockerRadius(radius)
    self.ground_target_blocker_radius = radius
    self:AddOrRemoveTag("groundtargetblocker", radius)
    if radius then TheWorld.Map:RegisterGroundTargetBlocker(radius) end
end

local LIGHT_THRESHOLD, DARK_THRESHOLD = 0.1, 0.05

---@param threshold number
---@return boolean
function EntityScript:IsLightGreaterThan(threshold)
    if self.LightWatcher then return self.LightWatcher:GetLightValue() > threshold end
    local x, y, z = self.Transform:GetWorldPosition()
    return TheSim:GetLightAtPoint(x, y, z, threshold) >= threshold
end

---@return boolean
function EntityScript:IsInLight()
    if self.LightWatcher then return self.LightWatcher:IsInLight() end
    -- Two thresholds keep the answer from flickering at the edge of a light.
    local was_lit = self.inLight ~= false
    local threshold = was_lit and (self.darkThresh or DARK_THRESHOLD) or self.lightThresh or LIGHT_THRESHOLD
    if self:IsLightGreaterThan(threshold) ~= was_lit then self.inLight = not was_lit end
    return self.inLight ~= false
end

local function is_wet_outdoors(inst)
    return TheWorld.state.iswet and not inst:HasTag("rainimmunity")
        or inst:HasTag("swimming") and not inst:HasTag("likewateroffducksback")
end

---@return boolean
function EntityScript:GetIsWet()
    if self:HasTag("wet") then return true end
    if self:HasTag("moistureimmunity") then return false end
    local replica = self.replica.inventoryitem or self.replica.moisture
    if replica then return replica:IsWet() end
    return is_wet_outdoors(self)
end

---@return number wetness from 0 to 1
function EntityScript:GetWetMultiplier()
    if self:HasTag("wet") then return 1 end
    if self:HasTag("moistureimmunity") then return 0 end
    local item, moisture = self.components.inventoryitem, self.components.moisture
    if item then return item:IsWet() and 1 or 0 end
    return moisture and moisture:GetMoisturePercent() or is_wet_outdoors(self) and 1 or 0
end

---@return boolean
function EntityScript:IsAcidSizzling()
    if self:HasTag("acidrainimmune") then return false end
    if self.replica.inventoryitem then return self.replica.inventoryitem:IsAcidSizzling() end
    local sizzling = self.player_classified and self.player_classified.isacidsizzling
    return sizzling ~= nil and sizzling:value()
end

return EntityScript
