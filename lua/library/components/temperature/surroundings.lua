-- How many degrees the air, clothes, luggage, shade and fires pull a body's temperature.
local Kit = require("util/componentkit")

local HEATER_RANGE, HEATERS = 10, { "HASHEATER" }

---Only a warmer heater warms, and only a colder cooler cools.
local function pull(self, heater, heat)
    if not heat then return 0 end
    local gap = heat - self.current
    return (gap > 0 and heater:IsExothermic() or gap < 0 and heater:IsEndothermic()) and gap or 0
end

local function from_belongings(self, inventory)
    local total = 0
    for _, item in pairs(inventory.equipslots) do
        local heater = item.components.heater
        if heater then total = total + pull(self, heater, heater:GetEquippedHeat()) end
    end
    local pack = inventory:GetOverflowContainer()
    for _, slots in ipairs({ inventory.itemslots, pack and pack.slots }) do
        for _, item in pairs(slots) do
            local heat, multiplier = Kit.tell(item, "heater", "GetCarriedHeat")
            if heat then total = total + pull(self, item.components.heater, heat) * multiplier end
        end
    end
    return total
end

local function from_belly(self)
    local delta = self.bellytemperaturedelta or 0
    if delta > 0 then return self.current < TUNING.HOT_FOOD_WARMING_THRESHOLD and delta or 0 end
    return self.current > TUNING.COLD_FOOD_CHILLING_THRESHOLD and delta or 0
end

local function strength(self, source)
    local heater, distancesq = source.components.heater, self.inst:GetDistanceSqToInst(source)
    local cutoff = heater:GetHeatRadiusCutoff()
    if cutoff and distancesq > cutoff ^ 2 then return 0 end
    return heater:ShouldFalloff() and 1 - distancesq / HEATER_RANGE ^ 2 or 1
end

local function from_heaters(self)
    local inst, total, power = self.inst, 0, 0
    local x, y, z = inst.Transform:GetWorldPosition()
    for _, source in ipairs(TheSim:FindEntities(x, y, z, HEATER_RANGE, HEATERS, self.ignoreheatertags)) do
        local heater = source ~= inst and source.components.heater
        local heat = heater and (heater:IsExothermic() or heater:IsEndothermic()) and heater:GetHeat(inst)
        local share = heat and strength(self, source) or 0
        if share ~= 0 then
            if inst:GetIsWet() then share = share * TUNING.WET_HEAT_FACTOR_PENALTY ^ (heat > 0 and 1 or -1) end
            if heater:IsExothermic() then
                total, power = total + math.max(0, heat * share - self.current), power + share
            else
                total = total + math.min(0, Lerp(self.overheattemp, heat, share) - self.current)
            end
        end
    end
    return total, power
end

local function is_in_spawn_light(self)
    local x, y, z = self.inst.Transform:GetWorldPosition()
    for _, light in ipairs(TheSim:FindEntities(x, y, z, HEATER_RANGE, { "spawnlight" }, self.ignoreheatertags)) do
        if not light.components.heater then return true end
    end
end

local Surroundings = {}

---@return number degrees of the air that the body feels
function Surroundings.ambient(self)
    local bag = self.inst.sleepingbag and self.inst.sleepingbag.components.sleepingbag
    local ambient = bag and bag.ambient_temp or GetLocalTemperature(self.inst)
    if self.usespawnlight and is_in_spawn_light(self) then
        ambient = math.clamp(ambient, 10, TUNING.OVERHEAT_TEMP - 20)
    end
    return self.sheltered_level > 1 and math.min(ambient, self.overheattemp - 5) or ambient
end

---@param owner? EntityScript what holds the body, if it is an item
---@return number degrees, number heaterpower
function Surroundings.pull(self, ambient, owner)
    local inventory = self.inst.components.inventory
    local total = ambient + self.totalmodifiers + self:GetMoisturePenalty() - self.current
        + (inventory and from_belongings(self, inventory) or 0) + from_belly(self)
    if self.sheltered and self.current > TUNING.TREE_SHADE_COOLING_THRESHOLD then
        total = total + TUNING.TREE_SHADE_COOLER - self.current
    end
    if owner and owner:HasTag("pocketdimension_container") then return total, 0 end
    local heat, power = from_heaters(self)
    return total + heat, power
end

return Surroundings
