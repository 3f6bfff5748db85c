-- How fast an item spoils where it is now; 1 is the rate in a pocket in mild weather.

local function storage_rate(inst, owner)
    if owner == nil then return TUNING.PERISH_GROUND_MULT end
    if owner.components.preserver then return owner.components.preserver:GetPerishRateMultiplier(inst) or 1 end
    if owner:HasTag("fridge") then
        local stays_frozen = inst:HasTag("frozen") and not owner:HasAnyTag("nocool", "lowcool")
        return stays_frozen and TUNING.PERISH_COLD_FROZEN_MULT or TUNING.PERISH_FRIDGE_MULT
    end
    if owner:HasTag("foodpreserver") then return TUNING.PERISH_FOOD_PRESERVER_MULT end
    if owner:HasTag("cage") and inst:HasTag("small_livestock") then return TUNING.PERISH_CAGE_MULT end
    return 1
end

---@param perishable Perishable
---@return number
return function(perishable)
    local inst, temperature = perishable.inst, TheWorld.state.temperature
    local holder = inst.components.inventoryitem or inst.components.occupier
    local owner = holder and holder.owner
    local rate = storage_rate(inst, owner)
    if owner and owner:HasTag("spoiler") then rate = rate * TUNING.PERISH_GROUND_MULT end
    if inst:GetIsWet() and not perishable.ignorewentness then rate = rate * TUNING.PERISH_WET_MULT end
    if temperature < 0 then
        local stays_frozen = inst:HasTag("frozen") and not perishable.frozenfiremult
        rate = stays_frozen and TUNING.PERISH_COLD_FROZEN_MULT or rate * TUNING.PERISH_WINTER_MULT
    end
    if perishable.frozenfiremult then rate = rate * TUNING.PERISH_FROZEN_FIRE_MULT end
    if temperature > TUNING.OVERHEAT_TEMP then rate = rate * TUNING.PERISH_SUMMER_MULT end
    rate = rate * perishable.localPerishMultiplyer * TUNING.PERISH_GLOBAL_MULT
    if owner or not TheWorld.state.isacidraining or inst.components.rainimmunity then return rate end
    return rate + TheWorld.state.precipitationrate * TUNING.ACIDRAIN_PERISHABLE_ROT_PERCENT * perishable.perishtime
end
