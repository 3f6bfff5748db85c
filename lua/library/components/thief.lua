local Kit = require("util/componentkit")

---@class Thief
local Thief = Class(function(self, inst)
    self.inst = inst
    self.stolenitems = {}
end)

Kit.setters(Thief, { SetOnStolenFn = "onstolen" })

local function can_steal(item) return not item:HasTag("nosteal") end

---Knocks an item out of the victim's inventory or container.
---@return boolean stolen
function Thief:StealItem(victim, itemtosteal, attack)
    local inst, inventory = self.inst, victim.components.inventory
    local holder = inventory or victim.components.container
    if not holder then return false end
    local item = itemtosteal or holder:FindItem(can_steal)
    if attack and (holder == inventory or victim.components.combat) then inst.components.combat:DoAttack(victim) end
    if not item then return false end
    if holder == inventory then
        local away = (victim:GetPosition() - inst:GetPosition()):GetNormalized()
        item = inventory:DropItem(item, false, away)
    else
        holder:DropItem(item)
    end
    if not item then return false end
    Kit.call(self.onstolen, inst, victim, item)
    victim:PushEvent("onitemstolen", { item = item, thief = inst })
    return true
end

return Thief
