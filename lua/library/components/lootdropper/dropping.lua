local Kit = require("util/componentkit")

---@class LootDropper
local LootDropper = {}

---@param variance? number degrees either side
function LootDropper:SetFlingTarget(pos, variance)
    self.flingtargetpos, self.flingtargetvariance = pos, variance
end

local function fling_angle(self)
    if not self.flingtargetpos then return math.random() * 2 * math.pi end
    local heading = self.inst:GetAngleToPoint(self.flingtargetpos)
    return (heading + (math.random() * 2 - 1) * (self.flingtargetvariance or 0)) * DEGREES
end

function LootDropper:FlingItem(loot, pt)
    if not loot then return end
    pt = pt or self.inst:GetPosition()
    loot.Transform:SetPosition(pt:Get())
    if not loot.Physics then return end

    local angle, slowest = fling_angle(self), self.min_speed or 0
    local dx, dz = math.cos(angle), -math.sin(angle)
    local speed = slowest + math.random() * ((self.max_speed or 2) - slowest)
    local clearance = self.inst.Physics and loot:GetPhysicsRadius(1) + self.inst:GetPhysicsRadius(1) or 0
    if loot:IsAsleep() then
        local distance = 0.5 * speed + clearance
        return loot.Transform:SetPosition(pt.x + dx * distance, 0, pt.z + dz * distance)
    end
    local rise = (self.y_speed or 8) + (math.random() * 2 - 1) * (self.y_speed_variance or 4)
    loot.Physics:SetVel(dx * speed, rise, dz * speed)
    if not self.inst.Physics then return end
    local lift = 0
    if self.spawn_loot_inside_prefab then clearance, lift = clearance * math.random(), 0.5 end
    loot.Transform:SetPosition(pt.x + dx * clearance, pt.y + lift, pt.z + dz * clearance)
end

---@return EntityScript?
function LootDropper:SpawnLootPrefab(lootprefab, pt, linked_skinname, skin_id, userid)
    local inst = self.inst
    local loot = lootprefab and SpawnPrefab(lootprefab, linked_skinname, skin_id, userid)
    if not loot then return end
    local own = inst.components.inventoryitem
    if own then
        Kit.tell(loot, "inventoryitem", "InheritMoisture", own:GetMoisture(), own:IsWet())
    else
        Kit.tell(loot, "inventoryitem", "InheritWorldWetnessAtTarget", inst)
    end
    Kit.tell(loot, "heavyobstaclephysics", "ForceDropPhysics")
    self:FlingItem(loot, pt)
    if Kit.tell(inst, "burnable", "GetControlledBurn") then Kit.tell(loot, "burnable", "StartWildfire") end
    loot:PushEvent("on_loot_dropped", { dropper = inst })
    inst:PushEvent("loot_prefab_spawned", { loot = loot })
    return loot
end

local function is_consumed_by_fire(inst)
    local burnable = inst.components.burnable
    return burnable and burnable:IsBurning() and (not inst.components.fueled or burnable.ignorefuel)
end

local function burnt_form(inst, prefab)
    local override = TUNING.BURNED_LOOT_OVERRIDES[prefab]
    if override then return override end
    for _, cooked in ipairs({ prefab .. "_cooked", "cooked" .. prefab }) do
        if PrefabExists(cooked) then return cooked end
    end
    if Kit.tell(inst, "burnable", "GetControlledBurn") then return prefab end
    local sturdy = inst:HasAnyTag("structure", "tree", "boulder") and not inst:HasTag("hive")
    return sturdy and prefab or "ash"
end

---@param prefabs? string[] drop these instead of generating loot; fire changes the list in place
function LootDropper:DropLoot(pt, prefabs)
    local inst = self.inst
    prefabs = prefabs or self:GenerateLoot()
    local burning = inst:HasTag("burnt") or is_consumed_by_fire(inst)
    for i, prefab in pairs(burning and prefabs or {}) do prefabs[i] = burnt_form(inst, prefab) end
    for _, prefab in pairs(prefabs) do self:SpawnLootPrefab(prefab, pt) end
    TheWorld:PushEvent("entity_droploot", { inst = inst })
end

return LootDropper
