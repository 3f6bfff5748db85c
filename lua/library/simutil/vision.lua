local function sees_through(inst, method, tag)
    if inst == nil or not inst:IsValid() then return false end
    local vision, inventory = inst.components.playervision, inst.components.inventory
    if vision then return vision[method](vision) end
    return inventory ~= nil and inventory:EquipHasTag(tag)
end

---@type fun(inst: EntityScript?): boolean?
function CanEntitySeeInDark(inst)
    return inst ~= nil and inst:HasTag("canseeindark") or sees_through(inst, "HasNightVision", "nightvision")
end

---@type fun(inst: EntityScript?): boolean
function CanEntitySeeInStorm(inst)
    return sees_through(inst, "HasGoggleVision", "goggles")
end

---@type fun(inst: EntityScript?, x: number, y: number, z: number): boolean
function CanEntitySeePoint(inst, x, y, z)
    if inst == nil or not inst:IsValid() then return false end
    local lit = TheSim:GetLightAtPoint(x, y, z) > TUNING.DARK_CUTOFF or CanEntitySeeInDark(inst)
    local in_storm = inst.GetStormLevel and inst:GetStormLevel() >= TUNING.SANDSTORM_FULL_LEVEL
    return lit and (not in_storm or CanEntitySeeInStorm(inst)
        or inst:GetDistanceSqToPoint(x, y, z) < TUNING.SANDSTORM_VISION_RANGE_SQ)
end

---@type fun(inst: EntityScript?, target: EntityScript?): boolean
function CanEntitySeeTarget(inst, target)
    return target ~= nil and target:IsValid() and CanEntitySeePoint(inst, target.Transform:GetWorldPosition())
end
