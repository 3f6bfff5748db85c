-- The ghost image of a structure or a deployable item that is about to be placed.
local PlayerController = {}

local function discard(self, field)
    if self[field] ~= nil then self[field]:Remove() end
    self[field] = nil
end

---@param cache? boolean bring the placer back when the controller is enabled again
function PlayerController:CancelPlacement(cache)
    if not cache then
        self.placer_cached = nil
    elseif self.placer_recipe ~= nil then
        self.placer_cached = { self.placer_recipe, self.placer_recipe_skin }
    end
    discard(self, "placer")
    self.placer_recipe, self.placer_recipe_skin = nil, nil
end

function PlayerController:CancelDeployPlacement()
    self.deploy_mode = not TheInput:ControllerAttached()
    discard(self, "deployplacer")
end

---@param recipe table
---@param skin? string
function PlayerController:StartBuildPlacementMode(recipe, skin)
    self:CancelPlacement()
    self.placer_recipe, self.placer_recipe_skin = recipe, skin
    self.placer = SpawnPrefab(recipe.placer, skin, nil, self.inst.userid)
    local placer = self.placer.components.placer
    placer:SetBuilder(self.inst, recipe)
    function placer.testfn(point, rotation)
        local builder = self.inst.replica.builder
        return builder ~= nil and builder:CanBuildAtPoint(point, recipe, rotation)
    end
end

---@return Vector3|nil
function PlayerController:GetPlacerPosition()
    local ghost = self.placer or self.deployplacer
    return ghost and ghost:GetPosition()
end

function PlayerController:IsAxisAlignedPlacement()
    local ghost = self.placer or self.deployplacer
    return ghost ~= nil and ghost.components.placer:IsAxisAlignedPlacement() or false
end

---@return string|nil
function PlayerController:GetHoverTextOverride()
    local recipe = self.placer_recipe
    if recipe == nil then return nil end
    local name = STRINGS.NAMES[(recipe.nameoverride or recipe.product):upper()] or recipe.product
    return GetActionString("BUILD") .. " " .. name
end

return PlayerController
