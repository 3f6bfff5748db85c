-- Recipes, tech levels, ingredients and building.
local T = require("support/items")
T.ignored.techtreechange = true
local builder, hero = T.subject("builder", "inventory", "health", "sanity")
T.ignored.sanitydelta, T.ignored.healthdelta, T.ignored.pre_health_setval = true, true, true
hero:StopUpdatingComponent(hero.components.sanity)
hero.sg = { HasStateTag = function() return false end, HasAnyStateTag = function() return false end }
hero.sg.IsListeningForEvent = function() return false end
hero.components.locomotor = {
    Stop = T.spy("stop"),
    PushAction = function(_, act, run)
        T.say("  action", act.action, act.recipe, act:GetActionPoint(), act.distance, act.rotation, run)
        hero.pushed = act
    end,
}
local inventory = hero.components.inventory
inventory:Open()
local function give(prefab, count) inventory:GiveItem(T.stack(prefab, count)) end
local function perform()
    T.say("done", hero.pushed:Do())
    hero.pushed = nil
end

builder:KnowsRecipe("axe")
builder:KnowsRecipe("spear")
builder:CanLearn("spear")
builder:CanLearn("lighter")
builder:HasIngredients("axe")
builder:DoBuild("axe")
give("twigs", 20)
give("flint", 20)
builder:GetIngredients("pickaxe")
builder:DoBuild("axe")
builder:MakeRecipeFromMenu(AllRecipes.pickaxe)
perform()
builder.ingredientmod = 0.5
builder:GetIngredients("pickaxe")
builder.ingredientmod = 1

local lab = T.thing("lab", "prototyper")
lab.components.prototyper.trees = TUNING.PROTOTYPER_TREES.SCIENCEMACHINE
lab.components.prototyper.onturnon, lab.components.prototyper.onturnoff = T.spy("on"), T.spy("off")
lab.components.prototyper.onactivate = T.spy("activate")
lab.Transform:SetPosition(2, 0, 0)
hero:ListenForEvent("techtreechange", function(_, data) T.say("  science", data.level.SCIENCE) end)
T.wait(0.1)
give("cutgrass", 20)
hero.components.sanity:SetPercent(0.5)
builder:MakeRecipeFromMenu(AllRecipes.spear)
perform()
builder:MakeRecipeFromMenu(AllRecipes.spear)
perform()
T.say("learnt", builder.recipes, hero.components.sanity.current)
lab:Remove()
T.wait(0.1)
builder:GiveTempTechBonus({ SCIENCE = 2 })
T.wait(0.1)
builder:KnowsRecipe("boards")
builder:KnowsRecipe("boards", true)
builder:GetTempTechBonuses()
builder:OnSave()
builder:ConsumeTempTechBonuses()
builder.science_bonus = 1
builder:KnowsRecipe("boards")
builder:GetTechBonuses()
builder.science_bonus = 0

give("log", 5)
builder:BufferBuild("campfire")
builder:OnSave()
builder:MakeRecipeAtPoint(AllRecipes.campfire, Vector3(30, 0, 0), 45)
perform()
builder:IsBuildBuffered("campfire")

Recipe2("test_blood", { Ingredient(CHARACTER_INGREDIENT.HEALTH, 20), Ingredient("twigs", 1) }, TECH.NONE,
    { product = "flint", numtogive = 3 })
builder:HasCharacterIngredient(AllRecipes.test_blood.character_ingredients[1])
builder:HasCharacterIngredient(Ingredient(CHARACTER_INGREDIENT.MAX_SANITY, 0.25))
builder:HasCharacterIngredient(Ingredient(CHARACTER_INGREDIENT.MAX_HEALTH, 0.25))
builder:HasTechIngredient(Ingredient(TECH_INGREDIENT.SCULPTING, 1))
builder:DoBuild("test_blood")
T.say("health", hero.components.health.currenthealth)
Recipe2("test_pair", {}, TECH.NONE, { product = "pickaxe", numtogive = 2 })
builder:DoBuild("test_pair")
Recipe2("test_drop", {}, TECH.NONE, { product = "log", dropitem = true })
builder:DoBuild("test_drop")
Recipe2("test_never", {}, TECH.NONE, { canbuild = T.spy("canbuild", false, "NEVER") })
builder:DoBuild("test_never")
builder:GiveAllRecipes()
builder:DoBuild("armorwood")
builder:RemoveRecipe("spear")
builder:OnLoad({ recipes = { "boards" }, buffered_builds = { firepit = 0 } })
builder:OnSave()
T.say("health must be a multiple of five", (pcall(Ingredient, CHARACTER_INGREDIENT.HEALTH, 12)))
