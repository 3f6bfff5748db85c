local TechTree = require("techtree")

---@type table<string, Recipe>
AllRecipes = {}
---@type table<string, string> the tag or skill that each character's recipe needs
AllBuilderTaggedRecipes = {}
---While true, a recipe that is made directly, not through the mod API, logs a warning.
mod_protect_Recipe = false

local next_id = 0

---@param ingredienttype string
---@return boolean
function IsCharacterIngredient(ingredienttype) return table.contains(CHARACTER_INGREDIENT, ingredienttype) end

---@param ingredienttype string
---@return boolean
function IsTechIngredient(ingredienttype) return table.contains(TECH_INGREDIENT, ingredienttype) end

local function atlas_of(self, image)
    self.atlas = self.atlas or resolvefilepath(GetInventoryItemAtlas(image))
    return self.atlas
end

---@class Ingredient
---@field type string a prefab, or a value of CHARACTER_INGREDIENT or TECH_INGREDIENT
---@field amount number
Ingredient = Class(function(self, ingredienttype, amount, atlas, deconstruct, imageoverride)
    if ingredienttype == CHARACTER_INGREDIENT.HEALTH or ingredienttype == CHARACTER_INGREDIENT.SANITY then
        assert(amount % 5 == 0, "a cost in health or sanity must be a multiple of 5")
    end
    self.type, self.amount, self.deconstruct, self.image = ingredienttype, amount, deconstruct, imageoverride
    self.atlas = atlas and resolvefilepath(atlas) or nil
end)

function Ingredient:GetAtlas() return atlas_of(self, self:GetImage()) end

function Ingredient:GetImage()
    self.image = self.image or self.type .. ".tex"
    return self.image
end

local OPTIONS = table.invert({
    "actionstr", "always_allow_buffered_placer", "builder_skill", "canbuild", "decon_ignores_finiteuses", "description",
    "dropitem", "filter", "force_hint", "forward_ingredients", "fxover", "hint_msg", "layeredimagefn", "limitedamount",
    "manufactured", "nameoverride", "no_builder_skill", "no_builder_tag", "no_deconstruction", "override_numtogive_fn",
    "require_special_event", "sg_state", "source_recipename", "station_tag", "unlocks_from_skin",
})

local function sort_ingredients(self, ingredients)
    self.ingredients, self.character_ingredients, self.tech_ingredients = {}, {}, {}
    for _, ingredient in pairs(ingredients) do
        local kind = ingredient.type
        local list = IsCharacterIngredient(kind) and self.character_ingredients
            or IsTechIngredient(kind) and self.tech_ingredients or self.ingredients
        list[#list + 1] = ingredient
    end
end

-- As in the game, a hook that names one recipe is not run for a recipe that is made after it.
local function tell_mods(self)
    local manager = rawget(_G, "ModManager")
    if manager == nil then return end
    for _, fn in ipairs(manager:GetPostInitFns("RecipePostInitAny")) do fn(self) end
end

---@class Recipe
---@field ingredients Ingredient[]
---@field level table<string, integer>
---@field placer string? set for a structure
Recipe = Class(function(self, name, ingredients, tab, level, placer_or_more_data, min_spacing, nounlock, numtogive,
                        builder_tag, atlas, image, testfn, product, build_mode, build_distance)
    if mod_protect_Recipe then print("Warning: a mod should call AddRecipe2, not Recipe, for " .. tostring(name)) end
    if type(placer_or_more_data) == "table" then
        for option, value in pairs(placer_or_more_data) do
            if OPTIONS[option] then self[option] = value end
        end
        self.placer = placer_or_more_data.placer
    else
        self.placer = placer_or_more_data
    end
    sort_ingredients(self, ingredients)
    self.name, self.product, self.tab, self.level = name, product or name, tab, TechTree.Create(level)
    self.imagefn = type(image) == "function" and image or nil
    self.image = self.imagefn == nil and image or self.product .. ".tex"
    self.atlas = atlas and resolvefilepath(atlas) or nil
    self.min_spacing, self.build_distance = min_spacing or 3.2, build_distance or 1
    self.build_mode, self.testfn, self.builder_tag = build_mode or BUILDMODE.LAND, testfn, builder_tag
    self.nounlock, self.numtogive = self.unlocks_from_skin or nounlock or false, numtogive or 1
    self.is_deconstruction_recipe = tab == nil
    self.sortkey, self.rpc_id, next_id = next_id, next_id, next_id + 1

    AllRecipes[name] = self
    AllBuilderTaggedRecipes[name] = builder_tag or self.builder_skill
    tell_mods(self)
end)

function Recipe:GetAtlas() return atlas_of(self, self.image) end

---A mod's recipe is known on the network by its name, so that the order of mods does not matter.
function Recipe:SetModRPCID()
    self.rpc_id = smallhash(self.name)
end

---@class Recipe2: Recipe
Recipe2 = Class(Recipe, function(self, name, ingredients, tech, config)
    local c = config or {}
    Recipe._ctor(self, name, ingredients, nil, tech, config, c.min_spacing, c.nounlock, c.numtogive, c.builder_tag,
        c.atlas, c.image, c.testfn, c.product, c.build_mode, c.build_distance)
    self.is_deconstruction_recipe = false
end)

---What a thing that cannot be crafted gives back when it is taken apart.
---@class DeconstructRecipe: Recipe
DeconstructRecipe = Class(Recipe, function(self, name, return_ingredients, config)
    Recipe._ctor(self, name, return_ingredients, nil, TECH.NONE, config)
    self.is_deconstruction_recipe, self.nounlock = true, true
end)

---@param recname string
---@return Recipe? recipe if it can be crafted in this game
function GetValidRecipe(recname)
    local recipe = AllRecipes[recname]
    if recipe == nil or recipe.is_deconstruction_recipe then return nil end
    if recipe.require_special_event and not IsSpecialEventActive(recipe.require_special_event) then return nil end
    return IsRecipeValidInGameMode(TheNet:GetServerGameMode(), recname) and recipe or nil
end

---@param recname string
---@return boolean
function IsRecipeValid(recname) return GetValidRecipe(recname) ~= nil end

function RemoveAllRecipes()
    AllRecipes, AllBuilderTaggedRecipes, next_id = {}, {}, 0
end
