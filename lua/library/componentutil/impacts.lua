-- What a blow sounds and looks like. In each list the first match wins: a material, then the tags that give it.
local ARMOURS = {
    { "forcefield", "forcefield" }, { "sanity", "sanity" }, { "lunarplant", "lunarplant" },
    { "dreadstone", "dreadstone" }, { "metal", "metal" }, { "marble", "marble" }, { "shell", "shell" },
    { "wood", "wood" }, { "straw", "grass" }, { "fur", "fur" }, { "shadowcloth", "cloth" },
}
local WALLS = {
    { "straw_wall", "grass" }, { "stone_wall", "stone" }, { "marble_wall", "marble" },
    { "metal_armour", "fence_electric" },
}
local OBJECTS = { { "clay_object", "clay" }, { "stone_object", "stone" } }
local BODIES = {
    { "hive", "hive", "eyeturret", "houndmound" }, { "ghost", "ghost" }, { "insect", "insect", "spider" },
    { "mech", "chess", "mech" }, { "ghost", "brightmare", "brightmareboss" }, { "mound", "mound" },
    { "shadow", "shadow", "shadowminion", "shadowchesspiece" }, { "tree", "tree", "wooden" },
    { "vegetable", "veggie", "hedge" }, { "shell", "shell" }, { "stone", "rocky", "fossil" },
}
local SIZES = {
    { "sml", "smallcreature", "smallcreaturecorpse", "small" },
    { "lrg", "largecreature", "largecreaturecorpse", "large", "epic", "epiccorpse" },
}

local function classify(inst, kinds)
    for _, kind in ipairs(kinds) do
        if inst:HasAnyTag(unpack(kind, 2)) then return kind[1] end
    end
end

local function sound(material, weaponmod)
    return "dontstarve/impacts/impact_" .. material .. "_" .. (weaponmod or "dull")
end

function GetArmorImpactSound(inventory, weaponmod)
    for _, armour in ipairs(ARMOURS) do
        if inventory:ArmorHasTag(armour[2]) then return sound(armour[1] .. "_armour", weaponmod) end
    end
end

function GetWallImpactSound(inst, weaponmod) return sound(classify(inst, WALLS) or "wood_wall", weaponmod) end
function GetObjectImpactSound(inst, weaponmod) return sound(classify(inst, OBJECTS) or "object", weaponmod) end

function GetCreatureImpactSound(inst, weaponmod)
    local size = classify(inst, SIZES) or (inst:GetIsWet() and "wet" or "med")
    return sound((classify(inst, BODIES) or "flesh") .. "_" .. size, weaponmod)
end

---@return number radius, string size, string height
function GetCombatFxSize(ent)
    local kind = classify(ent, SIZES)
    local size = ent.override_combat_fx_size or (kind == "sml" and "tiny" or kind == "lrg" and "large" or "small")
    local radius = ent.override_combat_fx_radius
        or ent:GetPhysicsRadius(kind == "sml" and 0 or kind == "lrg" and 1.5 or 0.5)
    return radius, size, ent.override_combat_fx_height or (ent:HasTag("flying") and "high" or "low")
end
