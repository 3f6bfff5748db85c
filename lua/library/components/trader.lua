local Kit = require("util/componentkit")
local Stacks = require("components/shared/stacks")

local function refresh_tags(self)
    Kit.set_tag(self.inst, "trader", self.enabled)
    Kit.set_tag(self.inst, "alltrader", self.enabled and self.acceptnontradable)
end

---Takes gifts.
---@class Trader
---@field test? fun(inst, item, giver, count): any whether it wants the item
---@field abletoaccepttest? fun(inst, item, giver, count): boolean, string?
local Trader = Class(function(self, inst)
    self.inst = inst
    self.enabled, self.deleteitemonaccept, self.acceptnontradable = true, true, false
end, nil, { enabled = refresh_tags, acceptnontradable = refresh_tags })

Kit.setters(Trader, {
    SetAcceptTest = "test", SetAbleToAcceptTest = "abletoaccepttest",
    SetOnAccept = "onaccept", SetOnRefuse = "onrefuse",
})
Kit.getters(Trader, { IsAcceptingStacks = "acceptstacks" })
Trader.OnRemoveFromEntity = Kit.untag("trader", "alltrader")

function Trader:Enable() self.enabled = true end
function Trader:Disable() self.enabled = false end
function Trader:SetAcceptStacks() self.acceptstacks = true end
function Trader:GetDebugString() return self.enabled and "open for trade" or "closed for trade" end

local function indisposition(inst)
    local item = inst.components.inventoryitem
    if Kit.is_dead(inst) then return "DEAD" end
    if item and item.owner then return nil end
    return Kit.tell(inst, "sleeper", "IsAsleep") and "SLEEPING" or Kit.has_state(inst, "busy") and "BUSY" or nil
end

---@return boolean able, string? reason
function Trader:AbleToAccept(item, giver, count)
    if not (self.enabled and item) then return false end
    if item.components.itemmimic and not self.acceptsmimics then return false, "ITEMMIMIC" end
    if self.abletoaccepttest then return self.abletoaccepttest(self.inst, item, giver, count) end
    local reason = indisposition(self.inst)
    if reason then return false, reason end
    return true
end

---@return any wanted
function Trader:WantsToAccept(item, giver, count)
    return self.enabled and (not self.test or self.test(self.inst, item, giver, count))
end

local function take(self, giver, item, count)
    local gift = item
    if Stacks.size(item) > count then
        gift = Stacks.split(item, count)
    else
        item.components.inventoryitem:RemoveFromOwner(true)
    end
    local inventory = self.inst.components.inventory
    if self.deleteitemonaccept then
        gift:Remove()
    elseif inventory then
        gift.prevslot, gift.prevcontainer = nil, nil
        inventory:GiveItem(gift, nil, giver and giver:GetPosition())
    end
    Kit.call(self.onaccept, self.inst, giver, gift, count)
    self.inst:PushEvent("trade", { giver = giver, item = gift })
end

---@param count? integer 1 by default
---@return boolean accepted
function Trader:AcceptGift(giver, item, count)
    if not self:AbleToAccept(item, giver, count) then return false end
    local wanted = self:WantsToAccept(item, giver, count)
    if wanted then take(self, giver, item, count or 1) else Kit.call(self.onrefuse, self.inst, giver, item) end
    return not not wanted
end

local function intention(inst)
    local act = inst:GetBufferedAction()
    if act then return act.action, act.target end
    return Kit.tell(inst, "playercontroller", "GetRemoteInteraction")
end

---@return boolean
function Trader:IsTryingToTradeWithMe(other)
    local action, target = intention(other)
    return target == self.inst
        and (action == ACTIONS.GIVE or action == ACTIONS.GIVETOPLAYER or action == ACTIONS.GIVEALLTOPLAYER)
end

return Trader
