local Kit = require("util/componentkit")

local RIDE_PERIOD = 6

---@class Rideable
local Rideable = Class(function(self, inst)
    self.inst = inst
    Kit.assign(self,
        { saddleable = false, canride = false, lastridetime = -1000, shouldsave = true, allowed_riders = {} })
    self._OnRiderDoAttackOtherCB = function(_, data) inst:PushEvent("riderdoattackother", data) end
    inst:AddTag("saddleable")
    inst:ListenForEvent("death", function()
        if inst.components.rideable then inst.components.rideable:SetSaddle(nil, nil) end
    end)
end, nil, { canride = Kit.tagged("rideable"), saddle = Kit.tagged("saddled") })

Kit.getters(Rideable, { GetRider = "rider", ShouldSave = "shouldsave" })
Kit.setters(Rideable, {
    SetRequiredObedience = "requiredobedience", SetCustomRiderTest = "custom_rider_test",
    SetSaddleable = "saddleable", SetShouldSave = "shouldsave",
})

function Rideable:IsSaddled() return self.saddle ~= nil end
function Rideable:IsBeingRidden() return self.rider ~= nil end
function Rideable:TimeSinceLastRide() return GetTime() - self.lastridetime end
function Rideable:GetDebugString() return self.saddle and "wears " .. tostring(self.saddle.prefab) or "bareback" end

function Rideable:TestObedience()
    local obedience = self.requiredobedience and Kit.tell(self.inst, "domesticatable", "GetObedience")
    return not obedience or obedience >= self.requiredobedience
end

function Rideable:TestRider(potential_rider)
    return not self.custom_rider_test or self.custom_rider_test(self.inst, potential_rider)
end

local function throw_off(inst, saddle)
    inst.components.lootdropper:FlingItem(saddle, inst:GetPosition() + Vector3(0, 3, 0))
    Kit.call(saddle.components.saddler.discardedcb, saddle)
end

local function unsaddle(self)
    local inst, saddle = self.inst, self.saddle
    inst.AnimState:ClearOverrideSymbol("swap_saddle")
    inst:RemoveChild(saddle)
    saddle:ReturnToScene()
    throw_off(inst, saddle)
    self.canride, self.saddle = false, nil
    inst:PushEvent("saddlechanged", {})
    saddle:PushEvent("unequipped", { owner = inst })
end

---@param newsaddle? EntityScript nil takes the saddle off
function Rideable:SetSaddle(doer, newsaddle)
    local inst = self.inst
    if self.saddle then unsaddle(self) end
    if not newsaddle then return end
    if not self.saddleable then
        throw_off(inst, newsaddle)
        return Kit.tell(inst, "combat", "SuggestTarget", doer)
    end
    inst:AddChild(newsaddle)
    newsaddle.Transform:SetPosition(0, 0, 0)
    newsaddle:RemoveFromScene()
    self.saddle = newsaddle
    inst:PushEvent("saddlechanged", { saddle = newsaddle })
    newsaddle:PushEvent("equipped", { owner = inst })
    local saddler = newsaddle.components.saddler
    inst.AnimState:OverrideSymbol("swap_saddle", saddler.swapbuild, saddler.swapsymbol)
    self.canride = true
    if doer then inst.SoundEmitter:PlaySound("dontstarve/beefalo/saddle/dismount") end
end

function Rideable:SetRider(rider)
    local inst, old = self.inst, self.rider
    self.rider = rider
    Kit.cancel(self, "riddentask")
    if old then inst:RemoveEventCallback("onattackother", self._OnRiderDoAttackOtherCB, old) end
    if rider then
        inst:ListenForEvent("onattackother", self._OnRiderDoAttackOtherCB, rider)
        self.riddentask = inst:DoPeriodicTask(RIDE_PERIOD, function()
            self.lastridetime = GetTime()
            inst:PushEvent("beingridden", RIDE_PERIOD)
        end, 0)
    else
        self.lastridetime = GetTime()
    end
    inst:PushEvent("riderchanged", { oldrider = old, newrider = rider })
end

function Rideable:Buck(gentle)
    if self.rider and self.rider.components.rider then self.rider:PushEvent("bucked", { gentle = gentle }) end
end

function Rideable:OnSaveDomesticatable()
    return { saddle = self.saddle and self.saddle:GetSaveRecord(), lastridedelta = self:TimeSinceLastRide() }
end

function Rideable:OnLoadDomesticatable(data, newents)
    if not data then return end
    if data.saddle then self:SetSaddle(nil, SpawnSaveRecord(data.saddle, newents)) end
    self.lastridetime = data.lastridedelta and GetTime() - data.lastridedelta or 0
end

function Rideable:OnRemoveFromEntity()
    Kit.cancel(self, "riddentask")
    for _, tag in ipairs({ "saddleable", "rideable", "saddled" }) do self.inst:RemoveTag(tag) end
end

return Rideable
