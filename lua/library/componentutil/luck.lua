---Formulas take whose luck it is, a chance and a luck, and return the new chance or nil to keep it.
LuckFormulas = {
    LootDropperChance = function(_, chance, luck)
        if luck > 0 then return chance * (3 - 6 / (luck + 3)) end
    end,
}

function GetEntityLuck(inst)
    return inst.components.luckuser and inst.components.luckuser:GetLuck() or 0
end

function GetLuckChance(luck, chance, formula) return formula(nil, chance, luck) or chance end
function GetEntityLuckChance(inst, chance, formula) return formula(inst, chance, GetEntityLuck(inst)) or chance end

function GetEntitiesLuckChance(instances, chance, formula)
    local luck = 0
    for _, inst in pairs(instances) do luck = luck + GetEntityLuck(inst) end
    return formula(instances, chance, luck) or chance
end

---@param inst? EntityScript whose luck counts
---@return boolean
function TryLuckRoll(inst, chance, formula)
    local roll = math.random()
    if inst and (formula or GetEntityLuck(inst) ~= 0) then chance = GetEntityLuckChance(inst, chance, formula) end
    return roll <= chance
end
