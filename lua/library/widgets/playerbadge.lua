local Interface = require("gameonly/interface")
local Image = require("widgets/image")
local Parts = require("ui/parts")
local Widget = require("widgets/widget")

--- A player's head in a ring of their colour.
---@class PlayerBadge : Widget
local PlayerBadge = Interface.class("widgets/playerbadge", function(self, ...)
    Widget._ctor(self, "PlayerBadge")
    Parts.Groups(self, self, "root")
    Parts.Groups(self, self.root, "icon")
    for _, name in ipairs({ "headbg", "head", "headframe" }) do self[name] = self.icon:AddChild(Image()) end
    self:Set(...)
end)

function PlayerBadge:Set(prefab, colour, ishost, userflags, base_skin)
    self.prefabname, self.ishost, self.userflags, self.base_skin = prefab, ishost, userflags, base_skin
    self.headframe:SetTint(unpack(colour))
end

for method, flag in pairs({
    IsGhost = "IS_GHOST", IsAFK = "IS_AFK", IsLoading = "IS_LOADING", IsCharacterState1 = "CHARACTER_STATE_1",
    IsCharacterState2 = "CHARACTER_STATE_2", IsCharacterState3 = "CHARACTER_STATE_3",
}) do
    PlayerBadge[method] = function(self) return checkbit(self.userflags, USERFLAGS[flag]) end
end

return PlayerBadge
