-- What a player would see of a prefab: its name and its icon.
local Looks = {}

local function missing_name(inst)
    local parts = inst.components
    if not (parts.inspectable or parts.inventoryitem) or parts.named or inst:HasTag("player") then
        return nil
    end
    local name = inst:GetDisplayName()
    return (not name or name:find("MISSING NAME", 1, true)) and (inst.nameoverride or inst.prefab):upper() or nil
end

--- The replica answers with a hash for what the server has chosen.
local function icon(inst)
    local item, replica = inst.components.inventoryitem, inst.replica.inventoryitem
    if not (item and replica and item.canbepickedup) then
        return nil
    end
    local image = item.imagename and item.imagename .. ".tex" or replica:GetImage()
    local atlas = replica:GetAtlas()
    if type(atlas) ~= "string" or item.imagename then
        atlas = item.atlasname and resolvefilepath(item.atlasname) or GetInventoryItemAtlas(image)
    end
    return type(image) == "string" and type(atlas) == "string" and { image = image, atlas = atlas } or nil
end

---@param prefab string
---@param ticks integer how long it lives first
---@return { missing_name: string?, icon: { image: string, atlas: string }? }
function Looks.of(prefab, ticks)
    local inst = SpawnPrefab(prefab)
    Lab.step(ticks)
    if not (inst and inst:IsValid()) then
        return {}
    end
    local is_shot = inst.components.projectile and not (inst.components.equippable or inst.components.stackable)
    local is_seen = inst.persists and inst.AnimState and not (is_shot or inst:HasTag("NOCLICK") or inst:HasTag("FX"))
    local looks = is_seen and { missing_name = missing_name(inst), icon = icon(inst) } or {}
    inst:Remove()
    return looks
end

return Looks
