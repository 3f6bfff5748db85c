local Kit = require("util/componentkit")

---@param require_health? boolean count an entity without health as dead
function IsEntityDead(inst, require_health)
    local health = inst.replica.health
    if not health then return require_health == true end
    return health:IsDead()
end

function IsEntityDeadOrGhost(inst, require_health)
    return inst:HasTag("playerghost") or IsEntityDead(inst, require_health)
end

function GetStackSize(inst)
    return inst.replica.stackable and inst.replica.stackable:StackSize() or 1
end

function CanApplyPlayerDamageMod(target)
    return target ~= nil and (target.isplayer or target:HasTag("player_damagescale"))
end

function PlayerDamageMod(target, damage, mod)
    return CanApplyPlayerDamageMod(target) and damage * mod or damage
end

function IsEntityElectricImmune(inst)
    return inst:HasTag("electricdamageimmune") or Kit.tell(inst, "inventory", "IsInsulated")
end

function CanEntityBeElectrocuted(inst)
    return inst.sg and (inst.sg:HasState("electrocute") or inst.sg.mem.burn_on_electrocute)
        and not inst.sg.mem.noelectrocute
end

function CalcEntityElectrocuteDuration(inst, override)
    local usual = TUNING.ELECTROCUTE_DEFAULT_DURATION
    local own = inst.electrocute_duration or (inst.sg and inst.sg.mem.burn_on_electrocute and 0.3) or usual
    if not override then return own end
    return override > usual and math.max(own, override) or math.min(own, override)
end

function EntityHasCorpse(inst)
    return inst.sg and inst.sg:HasState("corpse") and not inst.sg.mem.nocorpse
end

---Only a forced corpse stays: the built-in world has no lunar mutations to keep one for.
function CanEntityBecomeCorpse(inst)
    if not EntityHasCorpse(inst) then return false end
    if inst.forcecorpse then return true end
    if Kit.tell(inst, "burnable", "IsBurning") then return false end
end

---Replaces a dead creature with a corpse that looks like it and holds its loot.
---@return EntityScript? corpse
function TryEntityToCorpse(inst, corpseprefab)
    if not CanEntityBecomeCorpse(inst) then return end
    local corpse = SpawnPrefab(corpseprefab)
    for _, property in ipairs({ "Rotation", "Scale" }) do
        corpse.Transform["Set" .. property](corpse.Transform, inst.Transform["Get" .. property](inst.Transform))
    end
    corpse.Transform:SetPosition(inst:GetPosition():Get())
    corpse.AnimState:SetBank(inst.AnimState:GetBankHash())
    corpse.AnimState:SetBuild(inst.AnimState:GetBuild())
    local loot = Kit.tell(inst, "deathloothandler", "GetLoot")
    if loot then Kit.tell(corpse, "deathloothandler", "StoreLoot", loot) end
    corpse.corpsedata = Kit.call(inst.SaveCorpseData, inst, corpse)
    inst:Remove()
    return corpse
end

function EntityHasSetBonus(inst, setname)
    if not inst.components.inventory then return nil end
    for _, slot in ipairs({ EQUIPSLOTS.HEAD, EQUIPSLOTS.BODY }) do
        local item = Kit.tell(inst, "inventory", "GetEquippedItem", slot)
        if not (item and item.components.setbonus and item.components.setbonus.setname == setname) then return false end
    end
    return true
end

function HasMeatInInventoryFor_Checker(item)
    local edible = item.components.edible
    return edible ~= nil and edible.foodtype == FOODTYPE.MEAT and not item:HasTag("smallcreature")
end

function HasMeatInInventoryFor(inst)
    local inventory = inst.components.inventory
    return inventory ~= nil and not inventory:EquipHasTag("hidesmeats")
        and inventory:FindItem(HasMeatInInventoryFor_Checker) ~= nil
end

-- The built-in world has nothing that overrides its temperature locally.
function GetTemperatureAtXZ(x, z) return TheWorld.state.temperature end
function GetLocalTemperature(inst) return TheWorld.state.temperature end
