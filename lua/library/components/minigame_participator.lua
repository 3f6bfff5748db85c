local NAME = "minigame_participator"
local GRACE_TIME, CHECK_PERIOD = 3, 0.9

--- Marks a player as playing a minigame, until the game stops renewing that.
---@class MinigameParticipator
local MinigameParticipator, Follow = require("components/shared/minigamerole")(NAME)

local construct = MinigameParticipator._ctor
function MinigameParticipator:_ctor(inst)
    construct(self, inst)
    inst:AddTag(NAME)
end

local function dismiss_followers(inst)
    for follower in pairs(shallowcopy(inst.components.leader and inst.components.leader.followers or {})) do
        local component = follower.components.follower
        if component and not component.keepleaderduringminigame then component:StopFollowing() end
    end
end

---@param minigame table
function MinigameParticipator:SetMinigame(minigame)
    if self.minigame == nil then
        Follow(self, minigame)
        dismiss_followers(self.inst)
        self.updatecheck = not self.notimeout and self.inst:DoPeriodicTask(CHECK_PERIOD, function()
            if GetTime() > self.expireytime then self.onminigameover() end
        end) or nil
    end
    if self.minigame == minigame and not self.notimeout then self.expireytime = GetTime() + GRACE_TIME end
end

---@return string?
function MinigameParticipator:CurrentMinigameType()
    local game = self.minigame and self.minigame.components.minigame
    return game and game.gametype
end

function MinigameParticipator:OnRemoveFromEntity()
    if self.updatecheck then self.updatecheck:Cancel() end
    Follow(self, nil)
    self.inst:RemoveTag(NAME)
end

return MinigameParticipator
