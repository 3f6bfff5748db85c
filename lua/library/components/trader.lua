local Kit = require("util/componentkit")
local Stacks = require("components/shared/stacks")

local function refresh_tags(self)
    self.inst:AddOrRemoveTag("trader", self.enabled)
    self.inst:AddOrRemoveTag("alltrader", self.enabled and self.acceptnontradable)
end

---@class Trader
---@field deleteitemonaccept boolean otherwise a gift goes into the trader's inventory
local Trader = Class(function(self, inst)
    self.inst = inst
    self.enabled, self.deleteitemonaccept, self.acceptnontradable = true, true, false
end, nil, { enabled = refresh_tags, acceptnontradable = refresh_tags })

Kit.setters(Trader, {
    SetAcceptTest = "test", SetAbleToAcceptTest = "abletoaccepttest", SetOnAccept = "onaccept",
    SetOnRefuse = "onrefuse",
})
Kit.getters(Trader, { IsAcceptingStacks = "acceptstacks" })
Trader.OnRemoveFromEntity = Kit.untag("trader", "alltrader")

function Trader:Enable() self.enabled = true end
function Trader:Disable() self.enabled = false end
function Trader:SetAcceptStacks() self.acceptstacks = true end
function Trader:GetDebugString() return tostring(self.enabled) end

function Trader:IsTryingToTradeWithMe(inst)
    local act, controller = inst:GetBufferedAction(), inst.components.playercontroller
    local action, target = act and act.action, act and act.target
    if act == nil and controller then action, target = controller:GetRemoteInteraction() end
    return target == self.inst
        and (action == ACTIONS.GIVE or action == ACTIONS.GIVETOPLAYER or action == ACTIONS.GIVEALLTOPLAYER)
end

---@return boolean able, string? reason
function Trader:AbleToAccept(item, giver, count)
    local inst, parts = self.inst, self.inst.components
    if not self.enabled or item == nil then return false end
    if self.abletoaccepttest then return self.abletoaccepttest(inst, item, giver, count) end
    if parts.health and parts.health:IsDead() then return false, "DEAD" end
    if parts.sleeper and parts.sleeper:IsAsleep() then return false, "SLEEPING" end
    if inst.sg and inst.sg:HasStateTag("busy") then return false, "BUSY" end
    if item.components.itemmimic and not self.acceptsmimics then return false, "ITEMMIMIC" end
    return true
end

function Trader:WantsToAccept(item, giver, count)
    return self.enabled and (self.test == nil or self.test(self.inst, item, giver, count))
end

---@param count integer? one by default
---@return boolean accepted
function Trader:AcceptGift(giver, item, count)
    local inst = self.inst
    if not self:AbleToAccept(item, giver, count) then return false end
    if not self:WantsToAccept(item, giver, count) then
        Kit.call(self.onrefuse, inst, giver, item)
        return false
    end
    count = count or 1
    if Stacks.size(item) > count then
        item = Stacks.split(item, count)
    else
        item.components.inventoryitem:RemoveFromOwner(true)
    end
    if self.deleteitemonaccept then
        item:Remove()
    elseif inst.components.inventory then
        item.prevslot, item.prevcontainer = nil, nil
        inst.components.inventory:GiveItem(item, nil, giver and giver:GetPosition())
    end
    Kit.call(self.onaccept, inst, giver, item, count)
    inst:PushEvent("trade", { giver = giver, item = item })
    return true
end

return Trader
