-- What the crafting menu asks for: build now, or pay now and place later.

local function at_station(self, recipe)
    for tech, level in pairs(recipe.level) do
        if (self.accessible_tech_trees[tech] or 0) < level then return false end
    end
    return self:CanLearn(recipe.name)
end

-- Returns what to do once the recipe has been made, or nil if it cannot be made here.
local function reward_for(self, recipe)
    local known, known_for_good = self:KnowsRecipe(recipe), self:KnowsRecipe(recipe, true)
    if not (known or at_station(self, recipe)) then return nil end
    return function()
        if known and not known_for_good then self:ConsumeTempTechBonuses() end
        if self.freebuildmode or known_for_good then
            if recipe.nounlock then
                self:ActivateCurrentResearchMachine(recipe)
            elseif not self.freebuildmode then
                self:AddRecipe(recipe.name)
            end
        else
            self:ActivateCurrentResearchMachine(recipe)
            self:UnlockRecipe(recipe.name)
        end
    end
end

local function order(self, recipe, skin)
    local reward = self:HasIngredients(recipe) and reward_for(self, recipe)
    return reward and self:MakeRecipe(recipe, nil, nil, skin, reward)
end

-- A recipe that lacks a craftable ingredient makes that ingredient first.
local function order_missing_ingredient(self, recipe)
    for _, ingredient in ipairs(recipe.ingredients) do
        local part = GetValidRecipe(ingredient.type)
        local amount = math.max(1, math.floor(ingredient.amount * self.ingredientmod + 0.5))
        if part and not self.inst.components.inventory:Has(ingredient.type, amount, true) and order(self, part) then
            return
        end
    end
end

local function can_see_menu(self)
    local inventory = self.inst.components.inventory
    return inventory:IsOpenedBy(self.inst)
end

local function is_helpless(inst)
    return inst.sg and inst.sg:HasAnyStateTag("drowning", "falling", "floating")
end

local function send_to_build(inst, recipe, site, rot, skin, onsuccess)
    local build = BufferedAction(inst, nil, ACTIONS.BUILD, nil, site, recipe.name, recipe.build_distance, nil, rot)
    build.skin, build.onsuccess = skin, { onsuccess }
    inst.components.locomotor:Stop()
    inst.components.locomotor:PushAction(build, true)
end

local Builder = {}

---Sends the builder to make a recipe with the BUILD action.
---@return boolean started
function Builder:MakeRecipe(recipe, pt, rot, skin, onsuccess)
    local inst = self.inst
    if not recipe or is_helpless(inst) then return false end
    inst:PushEvent("makerecipe", { recipe = recipe })
    local affordable = self:IsBuildBuffered(recipe.name) or self:HasIngredients(recipe)
    if affordable then send_to_build(inst, recipe, pt or inst:GetPosition(), rot, skin, onsuccess) end
    return affordable and true or false
end

function Builder:MakeRecipeFromMenu(recipe, skin)
    if not can_see_menu(self) then return end
    if not self:HasIngredients(recipe) then return order_missing_ingredient(self, recipe) end
    if recipe.placer == nil then order(self, recipe, skin) end
end

function Builder:MakeRecipeAtPoint(recipe, pt, rot, skin)
    local ready = can_see_menu(self) and recipe.placer and self:IsBuildBuffered(recipe.name)
        and (recipe.always_allow_buffered_placer or self:KnowsRecipe(recipe))
    if ready and TheWorld.Map:CanDeployRecipeAtPoint(pt, recipe, rot) then
        self:MakeRecipe(recipe, pt, rot, skin)
    end
end

---Pays for a structure, which can then be placed.
function Builder:BufferBuild(recname)
    local recipe = GetValidRecipe(recname)
    if recipe == nil or recipe.placer == nil or self:IsBuildBuffered(recname) then return end
    local reward = self:HasIngredients(recipe) and reward_for(self, recipe)
    if not reward then return end
    local materials, discounted = self:GetIngredients(recname)
    if self:CheckIngredientsForMimic(materials) then return end
    reward()
    self:RemoveIngredients(materials, recname, discounted)
    self.buffered_builds[recname] = true
    self.inst.replica.builder:SetIsBuildBuffered(recname, true)
end

return Builder
