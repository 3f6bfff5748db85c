--- Marks a character as watching a minigame.
---@class MinigameSpectator
local MinigameSpectator, Follow = require("components/shared/minigamerole")("minigame_spectator")

---@param minigame table
function MinigameSpectator:SetWatchingMinigame(minigame)
    if self.minigame then return end
    Follow(self, minigame)
    local combat = self.inst.components.combat
    if combat and combat.target and combat.target.components.minigame_participator then combat:DropTarget() end
end

function MinigameSpectator:OnRemoveFromEntity()
    Follow(self, nil)
end

return MinigameSpectator
