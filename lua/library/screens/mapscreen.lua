local Interface = require("gameonly/interface")
local Screen = require("widgets/screen")

--- The open map. The cursor's place in the world is its place on the map.
---@class MapScreen : Screen
local MapScreen = Interface.class("screens/mapscreen", function(self, owner)
    Screen._ctor(self, "MapScreen")
    self.owner = owner
end)

function MapScreen:GetWorldPositionAtCursor()
    return TheInput:GetWorldPosition():Get()
end

function MapScreen:UpdateMapActions(x, y, z)
    local controller = self.owner.components.playercontroller
    return controller:UpdateActionsToMapActions(Vector3(x, y, z), self.maptarget, self.forced_actiondef)
end

function MapScreen:OnControl(control, down)
    if Screen.OnControl(self, control, down) then return true end
    if down then return false end
    if control == CONTROL_MAP or control == CONTROL_CANCEL then
        TheFrontEnd:PopScreen(self)
        return true
    end
    local x, y, z = self:GetWorldPositionAtCursor()
    local left, right = self:UpdateMapActions(x, y, z)
    local act = control == CONTROL_ACCEPT and left or control == CONTROL_SECONDARY and right
    if not act then return false end
    TheFrontEnd:PopScreen(self)
    self.owner.components.playercontroller:OnMapAction(act.action.code, Vector3(x, y, z), self.maptarget,
        act.action.mod_name)
    return true
end

return MapScreen
