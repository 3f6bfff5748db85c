local cooking = require("cooking")
local Kit = require("util/componentkit")

local function refresh_ready(inst)
    local container = inst.components.container
    inst:AddOrRemoveTag("readytocook", container and container:IsFull() and not container:IsOpen())
end

local function not_ready(inst) inst:RemoveTag("readytocook") end

local LISTENERS = { itemget = refresh_ready, onclose = refresh_ready, itemlose = not_ready, onopen = not_ready }

---@class Stewer
---@field product string?
---@field product_spoilage number? the freshness of the dish when it is done
---@field targettime number? when cooking, or else spoiling, ends
local Stewer = Class(function(self, inst)
    self.inst = inst
    self.spoiledproduct, self.cooktimemult = "spoiled_food", 1
    for event, listener in pairs(LISTENERS) do inst:ListenForEvent(event, listener) end
    inst:AddTag("stewer")
end, nil, { done = Kit.tagged("donecooking") })

function Stewer:OnRemoveFromEntity()
    Kit.untag("stewer", "donecooking", "readytocook")(self)
    for event, listener in pairs(LISTENERS) do self.inst:RemoveEventCallback(event, listener) end
end

function Stewer:IsDone() return self.done end
function Stewer:IsCooking() return not self.done and self.targettime ~= nil end
function Stewer:IsSpoiling() return self.done and self.targettime ~= nil end
function Stewer:GetTimeToCook() return self:IsCooking() and self.targettime - GetTime() or 0 end
function Stewer:GetTimeToSpoil() return self:IsSpoiling() and self.targettime - GetTime() or 0 end
function Stewer:CanCook() return self.inst.components.container ~= nil and self.inst.components.container:IsFull() end
function Stewer:GetRecipeForProduct() return cooking.GetRecipe(self.inst.prefab, self.product) end

local function set_openable(self, openable)
    if self.inst.components.container then self.inst.components.container.canbeopened = openable end
end

local function stop_timer(self)
    Kit.cancel(self, "task")
    self.targettime = nil
end

local advance

local function start_timer(self, seconds)
    stop_timer(self)
    self.targettime, self.task = GetTime() + seconds, self.inst:DoTaskInTime(seconds, advance, self)
end

-- Cooking ends in a dish, and a dish left in the pot ends in rot.
function advance(inst, self)
    stop_timer(self)
    self.spoiltime = nil
    if self.done then return Kit.call(self.onspoil, inst) end
    Kit.call(self.ondonecooking, inst)
    local recipe = self.product and self:GetRecipeForProduct()
    local shelf_life = recipe and (recipe.cookpot_perishtime or recipe.perishtime) or 0
    if self.product == self.spoiledproduct then
        Kit.call(self.onspoil, inst)
    elseif shelf_life > 0 then
        self.spoiltime = shelf_life * (self.product_spoilage or 1)
        start_timer(self, self.spoiltime)
    end
    self.done = true
end

-- The dish has half the average spoilage of those ingredients that can spoil.
local function freshness(items, recipe)
    if not (recipe and recipe.perishtime and recipe.perishtime > 0) then return nil end
    local total, count = 0, 0
    for _, item in ipairs(items) do
        if item.components.perishable then total, count = total + item.components.perishable:GetPercent(), count + 1 end
    end
    return count == 0 and 1 or (1 + total / count) / 2
end

function Stewer:StartCooking(doer)
    local container = self.inst.components.container
    if self.targettime or container == nil then return end
    self.chef_id = doer ~= nil and doer.player_classified ~= nil and doer.userid
    self.done, self.spoiltime = nil, nil
    Kit.call(self.onstartcooking, self.inst)

    local items = container:GetAllItems()
    self.ingredient_prefabs = {}
    for i, item in ipairs(items) do self.ingredient_prefabs[i] = item.prefab end
    local product, cooktime = cooking.CalculateRecipe(self.inst.prefab, self.ingredient_prefabs)
    self.product = product
    self.product_spoilage = freshness(items, self:GetRecipeForProduct())
    start_timer(self, TUNING.BASE_COOK_TIME * cooktime * self.cooktimemult)
    container:Close()
    container:DestroyContents()
    set_openable(self, false)
end

local function reset(self)
    stop_timer(self)
    self.product, self.product_spoilage, self.spoiltime, self.done = nil, nil, nil, nil
end

---@param reason string? "fire" drops the dish on the ground
function Stewer:StopCooking(reason)
    local dish = reason == "fire" and self.product and SpawnPrefab(self.product)
    if dish then
        dish.Transform:SetPosition(self.inst.Transform:GetWorldPosition())
        dish:DoTaskInTime(0, function() dish.Physics:Stop() end)
    end
    reset(self)
end

local function serve(self, harvester)
    local dish, recipe = SpawnPrefab(self.product), self:GetRecipeForProduct()
    if dish == nil then return end
    local book = recipe and recipe.cookbook_category and cooking.cookbook_recipes[recipe.cookbook_category]
    if harvester and self.chef_id == harvester.userid and book and book[self.product] then
        harvester:PushEvent("learncookbookrecipe", { product = self.product, ingredients = self.ingredient_prefabs })
    end
    if recipe and (recipe.stacksize or 1) > 1 then dish.components.stackable:SetStackSize(recipe.stacksize) end
    if self.spoiltime and dish.components.perishable then
        dish.components.perishable:SetPercent(self.product_spoilage * self:GetTimeToSpoil() / self.spoiltime)
        dish.components.perishable:StartPerishing()
    end
    if harvester and harvester.components.inventory then
        harvester.components.inventory:GiveItem(dish, nil, self.inst:GetPosition())
    else
        LaunchAt(dish, self.inst, nil, 1, 1)
    end
end

---@return true?
function Stewer:Harvest(harvester)
    if not self.done then return end
    Kit.call(self.onharvest, self.inst)
    if self.product then serve(self, harvester) end
    reset(self)
    set_openable(self, true)
    return true
end

function Stewer:LongUpdate(dt)
    while self.targettime do
        local left = self.targettime - GetTime()
        if left > dt then return start_timer(self, left - dt) end
        dt = dt - left
        advance(self.inst, self)
    end
end

function Stewer:OnSave()
    local left = self.targettime and self.targettime - GetTime() or 0
    return {
        done = self.done, product = self.product, product_spoilage = self.product_spoilage, spoiltime = self.spoiltime,
        remainingtime = left > 0 and left or nil, chef_id = self.chef_id, ingredient_prefabs = self.ingredient_prefabs,
    }
end

function Stewer:OnLoad(data)
    if data.product == nil then return end
    stop_timer(self)
    for _, key in ipairs({ "done", "product", "product_spoilage", "spoiltime", "chef_id", "ingredient_prefabs" }) do
        self[key] = data[key]
    end
    local unspoiled = data.product_spoilage and data.product ~= self.spoiledproduct
    if data.remainingtime or unspoiled then start_timer(self, math.max(0, data.remainingtime or 0)) end
    Kit.call(self[self:IsCooking() and "oncontinuecooking" or "oncontinuedone"], self.inst)
    set_openable(self, false)
end

function Stewer:GetDebugString()
    local status = self:IsCooking() and "making" or self.done and "serving" or "cold, with"
    return ("%s %s for %.2fs"):format(status, self.product or "nothing", self:GetTimeToCook() + self:GetTimeToSpoil())
end

return Stewer
