local Replica = require("components/shared/replica")
local TechTree = require("techtree")

---@class BuilderReplica
---@field classified table? the player's `player_classified`
local Builder = Class(function(self, inst)
    self.inst = inst
    self.classified = inst.player_classified
end)

Replica.classified(Builder)
Replica.forward(Builder, "builder", { "BufferBuild", "GetTechBonuses", "MakeRecipeAtPoint", "MakeRecipeFromMenu" })
Replica.forward(Builder, "builder", {
    "CanBuild", "CanLearn", "HasCharacterIngredient", "HasIngredients", "HasTechIngredient", "IsBuildBuffered",
    "KnowsRecipe",
}, false)

for method, source in pairs({
    GetCurrentPrototyper = { "current_prototyper" },
    GetTechTrees = { "accessible_tech_trees", TECH.NONE },
    GetTechTreesNoTemp = { "accessible_tech_trees_no_temp", TECH.NONE },
    IngredientMod = { "ingredientmod", 1 },
    IsFreeBuildMode = { "freebuildmode", false },
}) do
    Builder[method] = function(self)
        local builder = self.inst.components.builder
        return builder and builder[source[1]] or source[2]
    end
end

-- Sets `classified[name]`, or `classified[name][key]`, where the player has such a net variable.
local function publish(self, value, name, key)
    local variable = self.classified and self.classified[name]
    if variable and key then variable = variable[key] end
    if variable then variable:set(value) end
end

function Builder:SetTechBonus(tech, bonus) publish(self, bonus, tech:lower() .. "bonus") end
function Builder:SetTempTechBonus(tech, bonus) publish(self, bonus, tech:lower() .. "tempbonus") end
function Builder:SetIngredientMod(ingredientmod) publish(self, INGREDIENT_MOD[ingredientmod], "ingredientmod") end
function Builder:SetIsFreeBuildMode(isfreebuildmode) publish(self, isfreebuildmode, "isfreebuildmode") end
function Builder:SetCurrentPrototyper(prototyper) publish(self, prototyper, "current_prototyper") end
function Builder:AddRecipe(recipename) publish(self, true, "recipes", recipename) end
function Builder:RemoveRecipe(recipename) publish(self, false, "recipes", recipename) end

function Builder:SetIsBuildBuffered(recipename, isbuildbuffered)
    publish(self, isbuildbuffered, "bufferedbuilds", recipename)
end

function Builder:SetTechTrees(techlevels)
    for _, tech in ipairs(TechTree.AVAILABLE_TECH) do publish(self, techlevels[tech] or 0, tech:lower() .. "level") end
end

function Builder:SetRecipeCraftingLimit(index, recipename, amount)
    publish(self, amount or 0, "craftinglimit_amount", index)
end

function Builder:GetAllRecipeCraftingLimits()
    local limits, builder = {}, self.inst.components.builder
    for name, limit in pairs(builder and builder.station_recipes or {}) do
        if limit ~= true then limits[name] = limit end
    end
    return limits
end

function Builder:OpenCraftingMenu()
    local event = self.classified and self.classified.opencraftingmenuevent
    if event then event:push() end
end

function Builder:CanBuildAtPoint(pt, recipe, rot) return TheWorld.Map:CanDeployRecipeAtPoint(pt, recipe, rot) end

---Only a client waits for the server to confirm a move.
function Builder:IsBusy() return self.inst.components.builder == nil end

return Builder
