local Host = require("dstlab/host")

---Favour multiplies a chance. Disfavour shrinks it towards a third, and is half-way there at `halfway`.
local function swayed(chance, favour, halfway)
    if favour < 0 then return chance * (1 + 2 * halfway / (halfway - favour)) / 3 end
    return favour > 0 and chance * (1 + favour)
end

---Formulas take whose luck it is, a chance and a luck, and return the new chance or false to keep it.
LuckFormulas = setmetatable({
    CritterNuzzle = function(_, chance, luck) return swayed(chance, luck, 0.5) end,
    LoseFollowerOnPanic = function(_, chance, luck) return swayed(chance, -luck, 1) end,
    ChildSpawnerOtherChild = function(_, chance, luck) return swayed(chance, -luck, 6) end,
    ChildSpawnerRareChild = function(_, chance, luck) return swayed(chance, -luck, 4) end,
    LootDropperChance = function(_, chance, luck) return luck > 0 and chance * (3 - 6 / (luck + 3)) end,
}, { __index = function(_, name) Host.unsupported("global", "LuckFormulas." .. tostring(name)) end })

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
    if inst then chance = GetEntityLuckChance(inst, chance, formula) end
    return roll <= chance
end
