-- Turning ingredients into the product.
local Kit = require("util/componentkit")

local function give(self, recipe, item, pt)
    if not recipe.dropitem then return self.inst.components.inventory:GiveItem(item, nil, pt) end
    local heading, distance = (self.inst.Transform:GetRotation() + GetRandomMinMax(-65, 65)) * DEGREES, 0.5
    item.Transform:SetPosition(pt.x + distance * math.cos(heading), pt.y, pt.z - distance * math.sin(heading))
    item.components.inventoryitem:OnDropped()
end

local function should_wear(self, item)
    local equippable = item.components.equippable
    return equippable and not equippable:IsRestricted(self.inst)
        and self.inst.components.inventory:GetEquippedItem(equippable.equipslot) == nil
end

local function hand_over(self, recipe, item, pt, skin)
    local inst, station = self.inst, self.current_prototyper
    inst:PushEvent("builditem", { item = item, recipe = recipe, skin = skin, prototyper = station })
    if station and station:IsValid() then
        station:PushEvent("builditem", { item = item, recipe = recipe, skin = skin })
    end
    local count = Kit.call(recipe.override_numtogive_fn, recipe, inst, item) or recipe.numtogive
    if count > 1 and item.components.stackable then
        item.components.stackable:SetStackSize(count)
        count = 1
    end
    if not recipe.dropitem and should_wear(self, item) then
        inst.components.inventory:Equip(item)
    else
        give(self, recipe, item, pt)
    end
    for _ = 2, count do give(self, recipe, SpawnPrefab(recipe.product), pt) end
end

local function erect(self, recipe, structure, pt, rotation, skin)
    if structure.Transform then
        structure.Transform:SetPosition(pt:Get())
        structure.Transform:SetRotation(rotation or 0)
    end
    self.inst:PushEvent("buildstructure", { item = structure, recipe = recipe, skin = skin })
    structure:PushEvent("onbuilt", { builder = self.inst, pos = pt })
end

local function refusal(self, recipe, pt, rotation)
    local parts = self.inst.components
    if recipe.placer and parts.rider and parts.rider:IsRiding() then return true, "MOUNTED" end
    if (recipe.level.ORPHANAGE or 0) > 0 and (parts.petleash == nil or parts.petleash:IsFull()
        or parts.petleash:HasPetWithTag("critter")) then
        return true, "HASPET"
    end
    local station = self.current_prototyper
    if recipe.manufactured and not (station and station:IsValid() and station.components.prototyper) then
        return true
    end
    if recipe.canbuild then
        local allowed, reason = recipe.canbuild(recipe, self.inst, pt, rotation, station)
        return not allowed, reason
    end
end

local function tire(self)
    local inst = self.inst
    if not inst:HasTag("hungrybuilder") or inst.sg:HasStateTag("slowaction") then return end
    local now = GetTime()
    if self.last_hungry_build == nil or now > self.last_hungry_build + TUNING.HUNGRY_BUILDER_RESET_TIME then
        inst.components.hunger:DoDelta(TUNING.HUNGRY_BUILDER_DELTA)
        inst:PushEvent("hungrybuild")
    end
    self.last_hungry_build, self.last_hungry_build_pt = now, inst:GetPosition()
end

local Builder = {}

function Builder:IsBuildBuffered(recname) return self.buffered_builds[recname] end

---@param pt table? where a structure goes; at the builder by default
---@return boolean? built, string? reason
function Builder:DoBuild(recname, pt, rotation, skin)
    local inst, recipe, prepaid = self.inst, GetValidRecipe(recname), self:IsBuildBuffered(recname)
    if recipe == nil or not (prepaid or self:HasIngredients(recipe)) then return end
    local refused, reason = refusal(self, recipe, pt, rotation)
    if refused then return false, reason end
    local materials, discounted = {}, false
    if prepaid then
        self.buffered_builds[recname] = nil
        inst.replica.builder:SetIsBuildBuffered(recname, false)
    else
        materials, discounted = self:GetIngredients(recname)
        if self:CheckIngredientsForMimic(materials) or discounted and self:CheckDiscountEquipsForMimic() then
            return false, "ITEMMIMIC"
        end
    end
    tire(self)
    inst:PushEvent("refreshcrafting")
    if recipe.manufactured then
        self:RemoveIngredients(materials, recname, discounted)
        return true
    end

    local product = SpawnPrefab(recipe.product, recipe.chooseskin or skin, nil, inst.userid)
    if product == nil then return end
    local item, wetness = product.components.inventoryitem, self:GetIngredientWetness(materials)
    if item and wetness > 0 then item:InheritMoisture(wetness, inst:GetIsWet()) end
    Kit.call(product.onPreBuilt, product, inst, materials, recipe)
    if not prepaid then self:RemoveIngredients(materials, recname, discounted) end
    if item and inst.components.inventory then
        hand_over(self, recipe, product, pt or inst:GetPosition(), skin)
    else
        erect(self, recipe, product, pt or inst:GetPosition(), rotation, skin)
    end
    Kit.call(self.onBuild, inst, product)
    product:OnBuilt(inst)
    return true
end

return Builder
