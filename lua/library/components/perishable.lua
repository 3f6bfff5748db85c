local Kit = require("util/componentkit")
local spoil_rate = require("components/perishable/rate")
local Stacks = require("components/shared/stacks")

local UPDATE_PERIOD = 10
local STAGES = { "fresh", "stale", "spoiled" }

local function refresh_stage(self)
    local percent = self:GetPercent()
    local stage = percent >= TUNING.PERISH_FRESH and "fresh" or percent > TUNING.PERISH_STALE and "stale" or "spoiled"
    if self.perishremainingtime == nil or self.inst:HasTag(stage) then return end
    for _, tag in ipairs(STAGES) do self.inst:AddOrRemoveTag(tag, tag == stage) end
    self.inst:PushEvent("forceperishchange")
end

local function report(self) self.inst:PushEvent("perishchange", { percent = self:GetPercent() }) end

local function cool_down(inst)
    local edible, item = inst.components.edible, inst.components.inventoryitem
    local owner = item and item.owner
    if edible == nil or edible.temperaturedelta <= 0 or owner and owner:HasTag("nocool") then return end
    if owner and owner:HasTag("fridge") then
        edible:AddChill(1)
    elseif TheWorld.state.temperature < TUNING.OVERHEAT_TEMP - 5 then
        edible:AddChill(0.25)
    end
end

-- Changes of less than a hundredth of a second may pass in silence.
local function add_time(self, seconds)
    local before = math.floor(self.perishremainingtime * 100)
    self.perishremainingtime = math.min(self.perishtime, self.perishremainingtime + seconds)
    if math.floor(self.perishremainingtime * 100) ~= before then report(self) end
end

local function age(inst, dt)
    local self = inst.components.perishable
    if self == nil or self.perishremainingtime == nil then return end
    add_time(self, -dt * spoil_rate(self))
    cool_down(inst)
    if self.perishremainingtime <= 0 then self:Perish() end
end

---@class Perishable
---@field perishtime number?
---@field perishremainingtime number?
---@field onperishreplacement string? the prefab that it turns into
local Perishable = Class(function(self, inst)
    self.inst = inst
    self.frozenfiremult = false
    self.localPerishMultiplyer = 1
end, nil, { perishtime = refresh_stage, perishremainingtime = refresh_stage })

Kit.setters(Perishable, { SetOnPerishFn = "perishfn", SetLocalMultiplier = "localPerishMultiplyer" })
Kit.getters(Perishable, { GetLocalMultiplier = "localPerishMultiplyer" })

function Perishable:IsFresh() return self.inst:HasTag("fresh") end
function Perishable:IsStale() return self.inst:HasTag("stale") end
function Perishable:IsSpoiled() return self.inst:HasTag("spoiled") end
function Perishable:IsPerishing() return self.updatetask ~= nil end
function Perishable:StopPerishing() Kit.cancel(self, "updatetask") end
function Perishable:OnRemoveEntity() self:StopPerishing() end

Perishable.OnRemoveFromEntity = Kit.untag(unpack(STAGES))

---Ages the item in steps of about ten seconds, which start at a random moment to spread the load.
function Perishable:StartPerishing()
    self:StopPerishing()
    local period = UPDATE_PERIOD + math.random() * FRAMES * 8
    self.start_dt = math.random() * 2
    self.updatetask = self.inst:DoPeriodicTask(period, function(inst)
        local dt = self.start_dt or period
        self.start_dt = nil
        age(inst, dt)
    end, self.start_dt)
end

---@return number freshness 1 when new, 0 when rotten
function Perishable:GetPercent()
    if not (self.perishremainingtime and self.perishtime and self.perishtime > 0) then return 0 end
    return math.min(1, self.perishremainingtime / self.perishtime)
end

function Perishable:SetPerishTime(time)
    self.perishtime = time
    self.perishremainingtime = time
    if self.updatetask then self:StartPerishing() end
end

function Perishable:SetPercent(percent)
    if self.perishtime then
        self.perishremainingtime = self.perishtime * math.clamp(percent, 0, 1)
        report(self)
    end
    if self.updatetask then self:StartPerishing() end
end

function Perishable:ReducePercent(amount) self:SetPercent(self:GetPercent() - amount) end

function Perishable:SetNewMaxPerishTime(newtime)
    local percent = self:GetPercent()
    self.perishtime = newtime
    self:SetPercent(percent)
end

function Perishable:AddTime(time)
    if self.updatetask then add_time(self, time) end
end

---Averages in `number` items that have `timeleft` each.
function Perishable:Dilute(number, timeleft)
    if self.inst.components.stackable == nil then return end
    local size, own = Stacks.size(self.inst), self.perishremainingtime or self.perishtime or timeleft
    self.perishremainingtime = (size * own + number * timeleft) / (size + number)
    report(self)
end

local function replace(self)
    local inst, goop = self.inst, SpawnPrefab(self.onperishreplacement)
    if goop == nil then return end
    local pile = inst.components.stackable and goop.components.stackable
    if pile and Stacks.size(inst) > pile.maxsize then pile:SetIgnoreMaxSize(true) end
    if pile then pile:SetStackSize(Stacks.size(inst)) end
    goop.Transform:SetPosition(inst.Transform:GetWorldPosition())
    Kit.call(self.onreplacedfn, inst, goop)
    local item = inst.components.inventoryitem
    local holder, slot = item and item:GetContainer(), item and item:GetSlotNum()
    inst:Remove()
    if holder then holder:GiveItem(goop, slot) end
end

function Perishable:Perish()
    self:StopPerishing()
    Kit.call(self.perishfn, self.inst)
    if not self.inst:IsValid() then return end
    self.inst:PushEvent("perished")
    if self.onperishreplacement and self.inst:IsValid() then replace(self) end
end

function Perishable:LongUpdate(dt)
    if not self.updatetask then return end
    age(self.inst, dt or 0)
    self.start_dt = self.updatetask and GetTaskRemaining(self.updatetask)
end

function Perishable:OnSave() return { paused = self.updatetask == nil or nil, time = self.perishremainingtime } end

function Perishable:OnLoad(data)
    if data == nil then return end
    self.perishremainingtime = data.time or self.perishremainingtime
    if data.paused then
        self:StopPerishing()
    elseif data.time then
        self:StartPerishing()
    end
end

function Perishable:GetDebugString()
    return ("%s %2.2fs"):format(self.updatetask and "Perishing" or "Paused", self.perishremainingtime or 0)
end

return Perishable
