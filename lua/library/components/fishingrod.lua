local Kit = require("util/componentkit")

local function publish(method)
    return function(self, value)
        local replica = self.inst.replica.fishingrod
        replica[method](replica, value)
    end
end

---Fishing in a pond: cast, wait for a nibble, hook, reel in, collect.
---@class FishingRod
local FishingRod = Class(function(self, inst)
    self.inst = inst
    self.minwaittime, self.maxwaittime, self.minstraintime, self.maxstraintime = 0, 10, 0, 6
    inst:AddTag("fishingrod")
end, nil, {
    target = publish("SetTarget"),
    hookedfish = publish("SetHookedFish"),
    caughtfish = publish("SetCaughtFish"),
})

local function tell(self, event, data)
    local fisherman = self.fisherman
    self.inst:PushEvent(event, data)
    if fisherman then fisherman:PushEvent(event, data) end
end

local function pond_of(self)
    return self.target and self.target.components.fishable
end

local function after(self, delay, event)
    self.fishtask = self.inst:DoTaskInTime(delay, function()
        self.fishtask = nil
        tell(self, event)
    end)
end

-- Each question reads the fields itself, so that a mod can patch one without changing the rest.
local function has_all(...)
    local fields = { ... }
    return function(self)
        for _, field in ipairs(fields) do
            if self[field] == nil then return false end
        end
        return true
    end
end

---@type fun(self: FishingRod): boolean
FishingRod.HasCaughtFish = has_all("caughtfish")
---@type fun(self: FishingRod): boolean
FishingRod.IsFishing = has_all("fisherman", "target")
---@type fun(self: FishingRod): boolean
FishingRod.HasHookedFish = has_all("hookedfish", "target")

---@return boolean? biting nil with no fisherman
function FishingRod:FishIsBiting()
    return self.fisherman and self.fisherman.sg:HasStateTag("nibble")
end

---@param min number
---@param max number
function FishingRod:SetStrainTimes(min, max)
    self.minstraintime, self.maxstraintime = min, max
end

---@param min number
---@param max number
function FishingRod:SetWaitTimes(min, max)
    self.minwaittime, self.maxwaittime = min, max
end

function FishingRod:OnUpdate()
    if not self:IsFishing() then return end
    local equippable = self.inst.components.equippable
    local held = equippable and equippable:IsEquipped()
    if not (self.fisherman:IsValid() and self.fisherman.sg:HasAnyStateTag("fishing", "catchfish") and held) then
        self:StopFishing()
    end
end

---@param target EntityScript
---@param fisherman EntityScript
function FishingRod:StartFishing(target, fisherman)
    self:StopFishing()
    if not (target and target.components.fishable) then return end
    self.target, self.fisherman = target, fisherman
    self.inst:StartUpdatingComponent(self)
end

---The emptier the pond, the longer the wait.
function FishingRod:WaitForFish()
    local pond = pond_of(self)
    if not pond then return end
    local plenty = pond:GetFishPercent()
    self:CancelFishTask()
    if plenty > 0 then after(self, Lerp(self.maxwaittime, self.minwaittime, plenty), "fishingnibble") end
end

function FishingRod:CancelFishTask()
    Kit.cancel(self, "fishtask")
end

function FishingRod:StopFishing()
    if self:IsFishing() then
        self.fisherman:PushEvent("fishingcancel")
        self.target, self.fisherman = nil, nil
    end
    self:CancelFishTask()
    self.inst:StopUpdatingComponent(self)
    self.hookedfish, self.caughtfish = nil, nil
end

---The more worn the rod, the sooner the fish takes it.
function FishingRod:Hook()
    local pond, uses = pond_of(self), self.inst.components.finiteuses
    if not pond then return end
    self.hookedfish = pond:HookFish(self.fisherman)
    if uses then after(self, Lerp(self.minstraintime, self.maxstraintime, uses:GetPercent()), "fishingloserod") end
    tell(self, "fishingstrain")
end

function FishingRod:Release()
    if not (pond_of(self) and self.hookedfish) then return end
    pond_of(self):ReleaseFish(self.hookedfish)
    self:StopFishing()
end

function FishingRod:Reel()
    if not (pond_of(self) and self.hookedfish) then return end
    local fish = pond_of(self):RemoveFish(self.hookedfish)
    self.caughtfish, self.hookedfish = fish, nil
    self:CancelFishTask()
    if not fish then return end
    local fisherman = self.fisherman:GetPosition()
    local behind = fisherman + (fisherman - self.target:GetPosition()):Normalize()
    if fish.Physics then fish.Physics:Teleport(behind:Get()) else fish.Transform:SetPosition(behind:Get()) end
    tell(self, "fishingcatch", { build = fish.build })
end

function FishingRod:Collect()
    local fish = self.caughtfish
    if not (fish and self.fisherman) then return end
    if fish.Physics then fish.Physics:SetActive(true) end
    if fish.DynamicShadow then fish.DynamicShadow:Enable(true) end
    fish.entity:Show()
    fish.persists = true
    tell(self, "fishingcollect", { fish = fish })
    self:StopFishing()
end

return FishingRod
