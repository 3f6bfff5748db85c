-- Which recipes a builder can make: what it has learnt, and the tech levels of the station beside it.
local TechTree = require("techtree")

local STATION_TAGS = { "prototyper" }

local function bonus(self, tech, kind) return self[tech:lower() .. kind] or 0 end

local function has_learnt(self, name) return table.contains(self.recipes, name) end

local function meets(levels, required)
    for tech, level in pairs(required) do
        if (levels[tech] or 0) < level then return false end
    end
    return true
end

local function is_right_character(inst, recipe)
    local skills = inst.components.skilltreeupdater
    local function has_skill(skill) return skills ~= nil and skills:IsActivated(skill) end
    return (recipe.builder_tag == nil or inst:HasTag(recipe.builder_tag))
        and (recipe.builder_skill == nil or has_skill(recipe.builder_skill))
        and not (recipe.no_builder_tag and inst:HasTag(recipe.no_builder_tag))
        and not (recipe.no_builder_skill and has_skill(recipe.no_builder_skill))
end

local function may_use(self, station)
    local prototyper = station:IsValid() and station:HasTag("prototyper") and station.components.prototyper
    return prototyper and not station:HasAnyTag(self.exclude_tags)
        and (prototyper.restrictedtag == nil or self.inst:HasTag(prototyper.restrictedtag))
end

local function find_station(self)
    local chosen, range = self.override_current_prototyper, TUNING.RESEARCH_MACHINE_DIST
    if chosen and may_use(self, chosen) and self.inst:IsNear(chosen, range) then return chosen end
    self.override_current_prototyper = nil
    local x, y, z = self.inst.Transform:GetWorldPosition()
    for _, station in ipairs(TheSim:FindEntities(x, y, z, range, STATION_TAGS, self.exclude_tags)) do
        if may_use(self, station) then return station end
    end
end

-- Returns whether the station's own recipes differ from before.
local function take_station_recipes(self, station)
    local offered, previous, changed = {}, self.station_recipes, false
    local crafting = station and station.components.craftingstation
    for _, name in ipairs(crafting and crafting:GetRecipes(self.inst) or {}) do
        if IsRecipeValid(name) then offered[name] = crafting:GetRecipeCraftingLimit(name) or true end
    end
    for name in pairs(previous) do
        if not offered[name] then self.inst.replica.builder:RemoveRecipe(name) end
        changed = changed or not offered[name]
    end
    for name in pairs(offered) do
        if not previous[name] then self.inst.replica.builder:AddRecipe(name) end
        changed = changed or not previous[name]
    end
    self.station_recipes = offered
    return changed
end

local Builder = {}

function Builder:EvaluateTechTrees()
    local station, previous = find_station(self), self.current_prototyper
    if previous and previous ~= station and previous:IsValid() and previous.components.prototyper then
        previous.components.prototyper:TurnOff(self.inst)
    end
    if station then station.components.prototyper:TurnOn(self.inst) end
    if station ~= previous then self.current_prototyper = station end

    local base, changed = station and station.components.prototyper.trees or {}, false
    if station or next(self.station_recipes) then changed = take_station_recipes(self, station) end
    local levels, lasting = self.accessible_tech_trees, self.accessible_tech_trees_no_temp
    for _, tech in ipairs(TechTree.AVAILABLE_TECH) do
        local permanent = self[TechTree.AVAILABLE_TECH_BONUS[tech] or tech:lower() .. "_bonus"] or 0
        local temporary = self[TechTree.AVAILABLE_TECH_TEMPBONUS[tech] or tech:lower() .. "_tempbonus"] or 0
        self.old_accessible_tech_trees[tech] = levels[tech]
        lasting[tech] = (base[tech] or 0) + permanent
        changed = changed or (levels[tech] or 0) ~= lasting[tech] + temporary
        levels[tech] = lasting[tech] + temporary
    end
    if changed then
        self.inst:PushEvent("techtreechange", { level = levels })
        self.inst.replica.builder:SetTechTrees(levels)
    end
end

---@return boolean usable
function Builder:UsePrototyper(prototyper)
    if prototyper and not may_use(self, prototyper) then return false end
    self.override_current_prototyper = prototyper
    if prototyper then self.inst.replica.builder:OpenCraftingMenu() end
    return true
end

function Builder:ActivateCurrentResearchMachine(recipe)
    local station = self.current_prototyper
    if station and station:IsValid() and station.components.prototyper then
        station.components.prototyper:Activate(self.inst, recipe)
    end
end

function Builder:GetTechBonuses()
    local bonuses = {}
    for _, tech in ipairs(TechTree.BONUS_TECH) do
        bonuses[tech] = bonus(self, tech, "_bonus") + bonus(self, tech, "_tempbonus")
    end
    return bonuses
end

function Builder:GetTempTechBonuses()
    local bonuses = {}
    for _, tech in ipairs(TechTree.BONUS_TECH) do bonuses[tech] = self[tech:lower() .. "_tempbonus"] end
    return bonuses
end

function Builder:GiveTempTechBonus(tech)
    for name, level in pairs(tech) do self[name:lower() .. "_tempbonus"] = level end
    self.temptechbonus_count = (self.temptechbonus_count or 0) + 1
end

function Builder:ConsumeTempTechBonuses()
    self.temptechbonus_count = (self.temptechbonus_count or 0) > 1 and self.temptechbonus_count - 1 or nil
    if self.temptechbonus_count then return end
    for _, tech in ipairs(TechTree.BONUS_TECH) do self[tech:lower() .. "_tempbonus"] = nil end
end

function Builder:AddRecipe(recname)
    if not has_learnt(self, recname) then self.recipes[#self.recipes + 1] = recname end
    self.inst.replica.builder:AddRecipe(recname)
end

function Builder:RemoveRecipe(recname)
    table.removearrayvalue(self.recipes, recname)
    self.inst.replica.builder:RemoveRecipe(recname)
end

function Builder:UnlockRecipe(recname)
    local recipe = GetValidRecipe(recname)
    if recipe == nil or recipe.nounlock then return end
    if self.inst.components.sanity then self.inst.components.sanity:DoDelta(TUNING.SANITY_MED) end
    self:AddRecipe(recname)
    self.inst:PushEvent("unlockrecipe", { recipe = recname })
end

function Builder:UnlockRecipesForTech(tech)
    for name, recipe in pairs(AllRecipes) do
        if IsRecipeValid(name) and meets(tech, recipe.level) then self:UnlockRecipe(name) end
    end
end

---Switches free building on or off.
function Builder:GiveAllRecipes()
    self.freebuildmode = not self.freebuildmode
    self.inst:PushEvent("unlockrecipe")
end

---@return boolean
function Builder:CanLearn(recname)
    local recipe = GetValidRecipe(recname)
    return recipe ~= nil and is_right_character(self.inst, recipe)
end

local function knows_by_level(self, recipe, ignore_tempbonus)
    for tech, level in pairs(recipe.level) do
        local innate = level > 0 and bonus(self, tech, "_bonus") + (ignore_tempbonus and 0
            or bonus(self, tech, "_tempbonus"))
        if innate and innate < level then return false end
    end
    return true
end

---Whether the recipe can be made away from any station.
---@param recipe table|string
---@return boolean
function Builder:KnowsRecipe(recipe, ignore_tempbonus, cached_tech_trees)
    if type(recipe) == "string" then recipe = GetValidRecipe(recipe) end
    if recipe == nil then return false end
    if self.freebuildmode then return true end
    if not is_right_character(self.inst, recipe) then return false end
    if self.station_recipes[recipe.name] or has_learnt(self, recipe.name) then return true end
    local cache = cached_tech_trees or {}
    if cache[recipe.level] == nil then cache[recipe.level] = knows_by_level(self, recipe, ignore_tempbonus) end
    return cache[recipe.level]
end

return Builder
