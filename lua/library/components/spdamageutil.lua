---Special damage: tables of amounts by type, such as `{ planar = 10 }`, where nil stands for none.
local SpDamageUtil = { _SpTypeMap = {} }
local types = SpDamageUtil._SpTypeMap

local function none() return 0 end
SpDamageUtil._Fallbacks = { GetDamage = none, GetDefense = none }

---@param spdata { GetDamage?: (fun(ent): number), GetDefense?: fun(ent): number }
function SpDamageUtil.DefineSpType(sptype, spdata)
    assert(types[sptype] == nil, "special damage type is already defined: " .. tostring(sptype))
    types[sptype] = setmetatable(spdata, { __index = SpDamageUtil._Fallbacks })
end

function SpDamageUtil.GetSpDamageForType(ent, sptype)
    return types[sptype] and types[sptype].GetDamage(ent) or 0
end

function SpDamageUtil.GetSpDefenseForType(ent, sptype)
    return types[sptype] and types[sptype].GetDefense(ent) or 0
end

function SpDamageUtil.CollectSpDamage(ent, tbl)
    for sptype in pairs(types) do
        local amount = SpDamageUtil.GetSpDamageForType(ent, sptype)
        if amount > 0 then tbl = SpDamageUtil.MergeSpDamage(tbl, { [sptype] = amount }) end
    end
    return tbl
end

function SpDamageUtil.MergeSpDamage(tbl1, tbl2)
    if not (tbl1 and tbl2) then return tbl1 or tbl2 end
    for sptype, amount in pairs(tbl2) do tbl1[sptype] = amount + (tbl1[sptype] or 0) end
    return tbl1
end

function SpDamageUtil.CalcTotalDamage(tbl)
    local total = 0
    for _, amount in pairs(tbl or {}) do total = total + amount end
    return total
end

local function transform(tbl, change)
    if not tbl then return nil end
    for sptype, amount in pairs(tbl) do
        local result = change(amount, sptype)
        if result then tbl[sptype] = result ~= 0 and result or nil end
    end
    return next(tbl) and tbl
end

function SpDamageUtil.ApplyMult(tbl, mult)
    return transform(tbl, function(amount) return amount * mult end)
end

function SpDamageUtil.ApplySpDefense(ent, tbl)
    return transform(tbl, function(amount, sptype)
        local defense = SpDamageUtil.GetSpDefenseForType(ent, sptype)
        return defense > 0 and math.max(0, amount - defense)
    end)
end

SpDamageUtil.DefineSpType("planar", {
    GetDamage = function(ent) return ent.components.planardamage and ent.components.planardamage:GetDamage() or 0 end,
    GetDefense = function(ent)
        return ent.components.planardefense and ent.components.planardefense:GetDefense() or 0
    end,
})

return SpDamageUtil
