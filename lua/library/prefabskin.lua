local Kit = require("util/componentkit")

BASE_TORSO_TUCK, BASE_ALTERNATE_FOR_BODY, BASE_ALTERNATE_FOR_SKIRT, ONE_PIECE_SKIRT = {}, {}, {}, {}
BASE_LEGS_SIZE, BASE_FEET_SIZE, SKIN_FX_PREFAB, SKIN_SOUND_FX = {}, {}, {}, {}

local FIELDS = [[base_prefab type skin_tags init_fn build_name_override bigportrait rarity rarity_modifier skins
    skin_sound is_restricted granted_items marketable release_group linked_beard share_bigportrait_name is_npc_base]]

local BUILD_LISTS = {
    torso_tuck_builds = { BASE_TORSO_TUCK, "full" },
    torso_untuck_builds = { BASE_TORSO_TUCK, "untucked" },
    torso_untuck_wide_builds = { BASE_TORSO_TUCK, "untucked_wide" },
    has_alternate_for_body = { BASE_ALTERNATE_FOR_BODY, true },
    has_alternate_for_skirt = { BASE_ALTERNATE_FOR_SKIRT, true },
    one_piece_skirt_builds = { ONE_PIECE_SKIRT, true },
}

--- Declares a skin: a prefab with no constructor that describes another's look.
---@param name string
---@param info table
---@return Prefab
function CreatePrefabSkin(name, info)
    local skin = Prefab(name, nil, info.assets, info.prefabs)
    skin.is_skin = true
    for field in FIELDS:gmatch("%S+") do skin[field] = info[field] end
    for field, entry in pairs(BUILD_LISTS) do
        for _, build in pairs(info[field] or {}) do entry[1][build] = entry[2] end
    end
    shallowcopy(info.legs_cuff_size or {}, BASE_LEGS_SIZE)
    shallowcopy(info.feet_cuff_size or {}, BASE_FEET_SIZE)
    SKIN_SOUND_FX[name], SKIN_FX_PREFAB[name] = info.skin_sound, info.fx_prefab
    if info.type ~= "base" then skin.clear_fn = rawget(_G, skin.base_prefab .. "_clear_fn") end
    return skin
end

local function icon_of(inst, filter_fn)
    local name = inst:GetSkinName()
    if filter_fn then name = filter_fn(name) end
    return Kit.tell(inst, "container", "IsOpen") and name .. "_open" or name
end

--- Dresses an entity in a skin.
---@param filter_fn? fun(skin_name: string): string gives the icon's name
function basic_init_fn(inst, build_name, def_build, filter_fn)
    local parts = inst.components
    if not (TheWorld.ismastersim or parts.placer) then return end
    inst.AnimState:SetSkin(build_name, def_build)
    if parts.inventoryitem then parts.inventoryitem:ChangeImageName(icon_of(inst, filter_fn)) end
    if not Kit.tell(inst, "floater", "IsFloating") then return end
    parts.floater:SwitchToDefaultAnim(true)
    parts.floater:SwitchToFloatAnim()
end

function basic_clear_fn(inst, def_build)
    inst.AnimState:SetBuild(def_build)
    if inst.components.inventoryitem ~= nil then inst.components.inventoryitem:ChangeImageName() end
end
