---@class ShatterFX
---@field levels { anim: string, pre?: string }[]
local ShatterFX = Class(function(self, inst)
    self.inst = inst
    self.levels = {}
end)

function ShatterFX:SetLevel(level)
    level = math.min(level, #self.levels)
    local look, animation = self.levels[level], self.inst.AnimState
    if not look or level == self.level then return end
    if look.pre and not self.level then
        animation:PlayAnimation(look.pre)
        animation:PushAnimation(look.anim, true)
    else
        animation:PlayAnimation(look.anim)
    end
    self.level = level
end

return ShatterFX
