local Kit = require("util/componentkit")
local TechTree = require("techtree")

local watchers = {
    ingredientmod = function(self, mod)
        assert(INGREDIENT_MOD[mod], "ingredientmod must be one of the keys of INGREDIENT_MOD")
        self.inst.replica.builder:SetIngredientMod(mod)
    end,
    freebuildmode = Kit.replicated("builder", "SetIsFreeBuildMode"),
    current_prototyper = Kit.replicated("builder", "SetCurrentPrototyper"),
}
for _, tech in ipairs(TechTree.BONUS_TECH) do
    watchers[tech:lower() .. "_bonus"] = function(self, bonus) self.inst.replica.builder:SetTechBonus(tech, bonus) end
    watchers[tech:lower() .. "_tempbonus"] = function(self, bonus)
        self.inst.replica.builder:SetTempTechBonus(tech, bonus or 0)
    end
end

---@class Builder
---@field recipes string[] the recipes that have been learnt
---@field buffered_builds table<string, true> structures that are paid for but not yet placed
---@field accessible_tech_trees table<string, integer>
local Builder = Class(function(self, inst)
    self.inst = inst
    self.recipes, self.station_recipes, self.buffered_builds = {}, {}, {}
    self.accessible_tech_trees, self.accessible_tech_trees_no_temp = TechTree.Create(), TechTree.Create()
    self.old_accessible_tech_trees = {}
    self.ingredientmod, self.freebuildmode = 1, false
    for _, tech in ipairs(TechTree.BONUS_TECH) do self[tech:lower() .. "_bonus"] = 0 end
    -- Other characters' personal stations are of no use to this one.
    self.exclude_tags = { "INLIMBO", "fire" }
    for _, tab in pairs(CUSTOM_RECIPETABS) do
        if tab.owner_tag and not inst:HasTag(tab.owner_tag) then table.insert(self.exclude_tags, tab.owner_tag) end
    end
    inst:StartUpdatingComponent(self)
end, nil, watchers)

Kit.include(Builder, "components/builder/knowledge", "components/builder/ingredients", "components/builder/building",
    "components/builder/orders")

function Builder:OnUpdate() self:EvaluateTechTrees() end

function Builder:LongUpdate(dt)
    if self.last_hungry_build then self.last_hungry_build = self.last_hungry_build - dt end
end

function Builder:OnSave()
    local since = self.last_hungry_build and GetTime() - self.last_hungry_build
    return {
        recipes = self.recipes, buffered_builds = self.buffered_builds, tempbonuses = self:GetTempTechBonuses(),
        temptechbonus_count = self.temptechbonus_count,
        hungrytime = since and since < TUNING.HUNGRY_BUILDER_RESET_TIME and math.ceil(since) or nil,
    }
end

function Builder:OnLoad(data)
    for name in pairs(data.buffered_builds or {}) do
        if IsRecipeValid(name) then
            self.buffered_builds[name] = true
            self.inst.replica.builder:SetIsBuildBuffered(name, true)
        end
    end
    for _, name in ipairs(data.recipes or {}) do
        if IsRecipeValid(name) then self:AddRecipe(name) end
    end
    if data.tempbonuses and next(data.tempbonuses) then self:GiveTempTechBonus(data.tempbonuses) end
    if data.tempbonuses then self.temptechbonus_count = data.temptechbonus_count end
    if data.hungrytime then self.last_hungry_build = GetTime() - data.hungrytime end
end

return Builder
