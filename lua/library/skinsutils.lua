-- What is known about a skin or a piece of clothing, by its name.
RARITY_ORDER, SKIN_RARITY_COLORS = {}, {}

local PLAIN, HEIRLOOM, PURCHASED = { 0.718, 0.824, 0.851, 1 }, { 0.933, 0.365, 0.251, 1 }, { 0, 0.478, 0.302, 1 }
for rarity, row in pairs({
    ProofOfPurchase = { 1, PURCHASED }, Resurrected = { 1.5, PURCHASED }, Timeless = { 2, { 0.424, 0.757, 0.482, 1 } },
    Loyal = { 3, { 0.635, 0.769, 0.435, 1 } }, Reward = { 4, { 0.91, 0.592, 0.118, 1 } },
    Event = { 5, { 0.957, 0.769, 0.188, 1 } }, Character = { 6, PLAIN }, HeirloomElegant = { 7, HEIRLOOM },
    HeirloomDistinguished = { 8, HEIRLOOM }, HeirloomSpiffy = { 9, HEIRLOOM }, HeirloomClassy = { 10, HEIRLOOM },
    Elegant = { 11, { 0.741, 0.275, 0.275, 1 } }, Distinguished = { 12, { 0.729, 0.455, 0.647, 1 } },
    Spiffy = { 13, { 0.408, 0.271, 0.486, 1 } }, Classy = { 14, { 0.255, 0.314, 0.471, 1 } }, Common = { 15, PLAIN },
    Complimentary = { 16, PLAIN }, Lustrous = { nil, { 1, 1, 0.298, 1 } },
}) do
    RARITY_ORDER[rarity], SKIN_RARITY_COLORS[rarity] = row[1], row[2]
end
DEFAULT_SKIN_COLOR = SKIN_RARITY_COLORS.Common

---@return table data empty for an unknown name
function GetSkinData(item)
    return CLOTHING[item] or rawget(Prefabs, item) or {}
end

function GetRarityForItem(item) return GetSkinData(item).rarity or "Common" end
function GetRarityModifierForItem(item) return GetSkinData(item).rarity_modifier end
function GetColorForItem(item) return SKIN_RARITY_COLORS[GetRarityForItem(item)] or DEFAULT_SKIN_COLOR end
function GetBuildForItem(name) return GetSkinData(name).build_name_override or name end
function GetBigPortraitAnimForItem(item_key) return GetSkinData(item_key).bigportrait_anim end
function GetPortraitNameForItem(item_key) return GetSkinData(item_key).share_bigportrait_name or item_key end
function GetTypeForItem(item) return GetSkinData(item).type or "unknown", item:lower() end
function GetSkinName(item) return STRINGS.SKIN_NAMES[item] or STRINGS.SKIN_NAMES.missing end
function GetSkinDescription(item) return STRINGS.SKIN_DESCRIPTIONS[item] or STRINGS.SKIN_DESCRIPTIONS.missing end
function GetSkinInvIconName(item) return (item:gsub("_builder$", ""):gsub("_none$", "")) end
function IsHeirloomRarity(rarity) return rarity:find("^Heirloom") ~= nil end
function IsDefaultCharacterSkin(item_key) return item_key:sub(-5) == "_none" end
function IsDefaultClothing(item_key) return item_key ~= nil and item_key:find("_default1$") ~= nil end
function IsDefaultSkin(item_key) return IsDefaultClothing(item_key) or IsDefaultCharacterSkin(item_key) end
function IsValidClothing(name) return name ~= nil and CLOTHING[name] ~= nil and not CLOTHING[name].is_default end
function IsClothingItem(name) return CLOTHING[name] ~= nil end
function IsPrefabSkinned(prefab) return PREFAB_SKINS[prefab] ~= nil end
function DoesItemHaveTag(item, tag) return table.contains(GetSkinData(item).skin_tags or {}, tag) end

function GetFrameSymbolForRarity(rarity)
    if IsHeirloomRarity(rarity) then return "heirloom" end
    return ({ Complimentary = "common", Resurrected = "proofofpurchase" })[rarity] or rarity:lower()
end

function GetCharacterSkinBases(hero)
    local bases = {}
    for _, skin in ipairs(PREFAB_SKINS[hero] or {}) do bases[skin] = rawget(Prefabs, skin) end
    return bases
end
