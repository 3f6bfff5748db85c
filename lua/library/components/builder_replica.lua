local Ingredients = require("components/builder/ingredients")
local Kit = require("util/componentkit")
local Knowledge = require("components/builder/knowledge")
local Replica = require("components/shared/replica")
local TechTree = require("techtree")

---@class BuilderReplica
---@field classified table? the player's `player_classified`
local Builder = Class(Replica.of_player)
Replica.attachable(Builder)

local function reader(...) return Replica.reader("builder", ...) end

Builder.GetCurrentPrototyper = reader("current_prototyper", "current_prototyper")
Builder.GetTechTrees = reader("accessible_tech_trees", function(net) return net.techtrees end, TECH.NONE)
Builder.GetTechTreesNoTemp =
    reader("accessible_tech_trees_no_temp", function(net) return net.techtrees_no_temp end, TECH.NONE)
Builder.IngredientMod = reader("ingredientmod", function(net)
    return table.reverselookup(INGREDIENT_MOD, net.ingredientmod:value())
end, 1)
Builder.IsFreeBuildMode = reader("freebuildmode", "isfreebuildmode")

-- `classified[name]`, or `classified[name][key]`, where the player has such a net variable.
local function find(self, name, key)
    local variable = self.classified and self.classified[name]
    if variable and key then return variable[key] end
    return variable
end

local function read(self, name, key)
    local variable = find(self, name, key)
    return variable and variable:value()
end

local function total_bonus(self, tech, ignore_tempbonus)
    local name = tech:lower()
    return (read(self, name .. "bonus") or 0) + (not ignore_tempbonus and read(self, name .. "tempbonus") or 0)
end

local function recipe_of(self, recipe)
    if type(recipe) == "string" then recipe = GetValidRecipe(recipe) end
    return self.classified and recipe
end

local client = {}

function client:CanLearn(name) return self.classified ~= nil and Knowledge.CanLearn(self, name) end
function client:IsBuildBuffered(name) return read(self, "bufferedbuilds", name) or false end
function client:CanBuild(name) return self:HasIngredients(name) end

function client:GetTechBonuses()
    local bonuses = {}
    for _, tech in ipairs(self.classified and TechTree.BONUS_TECH or {}) do bonuses[tech] = total_bonus(self, tech) end
    return bonuses
end

function client:KnowsRecipe(recipe, ignore_tempbonus)
    recipe = recipe_of(self, recipe)
    if not recipe or self:IsFreeBuildMode() then return recipe ~= nil end
    local innate = true
    for tech, level in pairs(recipe.level) do innate = innate and total_bonus(self, tech, ignore_tempbonus) >= level end
    return self:CanLearn(recipe.name) and (innate or read(self, "recipes", recipe.name) == true)
end

function client:HasCharacterIngredient(ingredient)
    local capped, stat = ingredient.type:match("^(%a+)_(%a+)$")
    local meter = self.classified and self.inst.replica[stat or ""]
    if not meter then return false, 0 end
    local cost = self:IsFreeBuildMode() and 0 or ingredient.amount
    if capped == "half" then
        local penalty = meter:GetPenaltyPercent()
        return penalty + cost <= TUNING["MAXIMUM_" .. stat:upper() .. "_PENALTY"], 1 - penalty
    end
    return meter:GetCurrent() > cost or stat == "sanity" and meter:GetCurrent() == cost, meter:GetCurrent()
end

function client:HasTechIngredient(ingredient)
    return Ingredients.HasTechIngredient({ accessible_tech_trees = self:GetTechTrees() }, ingredient)
end

function client:HasIngredients(recipe)
    recipe = recipe_of(self, recipe)
    if not recipe or self:IsFreeBuildMode() then return recipe ~= nil end
    local enough = true
    for _, cost in ipairs(recipe.ingredients) do
        local amount = math.max(1, math.floor(cost.amount * self:IngredientMod() + 0.5))
        enough = enough and self.inst.replica.inventory:Has(cost.type, amount, true)
    end
    for _, cost in ipairs(recipe.character_ingredients) do enough = enough and self:HasCharacterIngredient(cost) end
    for _, cost in ipairs(recipe.tech_ingredients) do enough = enough and self:HasTechIngredient(cost) end
    return enough
end

-- The placer would be cancelled if the client waited to hear that the build is paid for.
function client:BufferBuild(name)
    if self:IsBuildBuffered(name) or not self:HasIngredients(name) then return end
    find(self, "bufferedbuilds", name):set_local(true)
    SendRPCToServer(RPC.BufferBuild, AllRecipes[name].rpc_id)
end

for _, name in ipairs({ "MakeRecipeAtPoint", "MakeRecipeFromMenu" }) do
    client[name] = function(self, ...) Kit.tell(self.inst, "playercontroller", "Remote" .. name, ...) end
end

Replica.forward(Builder, "builder", client)

local function publish(self, value, name, key)
    local variable = find(self, name, key)
    if variable then variable:set(value) end
end

function Builder:SetTechBonus(tech, bonus) publish(self, bonus, string.lower(tech) .. "bonus") end
function Builder:SetTempTechBonus(tech, bonus) publish(self, bonus, string.lower(tech) .. "tempbonus") end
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
    if self.classified then self.classified.craftinglimit_amount[index]:set(amount or 0) end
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

---The library's clients make no guesses at their inventory, so they never wait for one to be confirmed.
function Builder:IsBusy() return false end

return Builder
