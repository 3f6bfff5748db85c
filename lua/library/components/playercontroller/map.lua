-- The map screen, and the actions that are taken on it.
local Common = require("components/playercontroller/common")
local PlayerController = {}

local function publish(self)
    self.classified:EnableMapControls(self.is_map_enabled and self.can_use_map)
end

function PlayerController:EnableMapControls(val)
    if not self.ismastersim then return end
    self.is_map_enabled = val == true
    publish(self)
end

function PlayerController:SetCanUseMap(val)
    if not self.ismastersim then return end
    self.can_use_map = val == true
    publish(self)
end

function PlayerController:IsMapControlsEnabled()
    local classified = self.classified
    return classified ~= nil and classified.iscontrollerenabled:value() and classified.ismapcontrolsvisible:value()
        and self.inst.HUD ~= nil
end

--- The target or item of an action, if using it opens the map first.
---@return table|nil
function PlayerController:GetMapTarget(act)
    if act == nil or act.action.map_action or self.inst.HUD == nil then return nil end
    local source = act.target or act.invobject
    if source == nil or not source:HasTag("action_pulls_up_map") then return nil end
    return (source.valid_map_actions == nil or source.valid_map_actions[act.action]) and source or nil
end

function PlayerController:PullUpMap(maptarget, forced_actiondef)
    local hud = self.inst.HUD
    self.inst.replica.inventory:ReturnActiveItem()
    hud:CloseCrafting()
    hud:CloseSpellWheel()
    hud:CloseControllerInventory()
    if not hud:IsMapScreenOpen() then hud.controls:ToggleMap() end
    if not hud:IsMapScreenOpen() then return end
    local screen = TheFrontEnd:GetActiveScreen()
    screen.maptarget, screen.forced_actiondef = maptarget, forced_actiondef
    local x, _, z = self.inst.Transform:GetWorldPosition()
    hud.controls:FocusMapOnWorldPosition(screen, x, z)
end

--- The map's version of an action, if it has one and the place has been explored.
---@return BufferedAction|nil
function PlayerController:RemapMapAction(act, position)
    if act == nil then return nil end
    local action = act.action
    local known = action.map_works_on_unexplored or self.inst:CanSeePointOnMiniMap(position:Get())
        or act.invobject ~= nil and act.invobject:HasTag("mapaction_works_on_unexplored")
    if not known then return nil end
    if action.map_only then
        return (action.maponly_checkvalidpos_fn == nil or action.maponly_checkvalidpos_fn(act)) and act or nil
    end
    local remap = action.mod_name == nil and ACTIONS_MAP_REMAP[action.code]
    return remap and remap(act, Vector3(position:Get())) or nil
end

---@param actiondef? table offer this action and no other
---@return BufferedAction|nil left
---@return BufferedAction|nil right
function PlayerController:GetMapActions(position, maptarget, actiondef)
    local inst, picker = self.inst, self.inst.components.playeractionpicker
    local left, right
    inst.checkingmapactions = true
    if actiondef ~= nil and actiondef.map_only then
        local act = BufferedAction(inst, nil, actiondef, nil, position)
        left, right = not actiondef.rmb and act or nil, actiondef.rmb and act or nil
    else
        local here = inst:GetPosition()
        left, right = picker:GetLeftClickActions(here, maptarget)[1], picker:GetRightClickActions(here, maptarget)[1]
    end
    local function remap_action(act)
        if act ~= nil then act.maptarget = maptarget end
        if act ~= nil and act.action.map_only then act:SetActionPoint(position) end
        return self:RemapMapAction(act, position)
    end
    left, right = remap_action(left), remap_action(right)
    inst.checkingmapactions = nil
    if left ~= nil and right ~= nil and left.action == right.action then right = nil end
    return left, right
end

function PlayerController:UpdateActionsToMapActions(position, maptarget, forced_actiondef)
    self.LMBaction, self.RMBaction = self:GetMapActions(position, maptarget, forced_actiondef)
    return self.LMBaction, self.RMBaction
end

function PlayerController:OnMapAction(actioncode, position, maptarget, mod_name)
    local by_code = mod_name == nil and ACTIONS_BY_ACTION_CODE or MOD_ACTIONS_BY_ACTION_CODE[mod_name]
    local action = by_code and by_code[actioncode]
    if action == nil or not action.map_action then return end
    local act = Common.Requested(actioncode, mod_name, function()
        return self:GetMapActions(position, maptarget, action)
    end)
    if act == nil then return end
    Common.Perform(self, act, function()
        SendRPCToServer(RPC.DoActionOnMap, actioncode, position.x, position.z, maptarget, mod_name)
    end)
end

return PlayerController
