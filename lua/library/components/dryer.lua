local Kit = require("util/componentkit")

local SAVED = { "ingredient", "product", "foodtype", "buildfile", "dried_buildfile" }

local function refresh_tags(self)
    self.inst:AddOrRemoveTag("candry", self.product == nil)
    self.inst:AddOrRemoveTag("drying", self:IsDrying())
    self.inst:AddOrRemoveTag("dried", self:IsDone())
end

---@class Dryer
---@field ingredient string? set while drying
---@field product string?
local Dryer = Class(function(self, inst)
    self.inst = inst
    refresh_tags(self)
end, nil, { ingredient = refresh_tags, product = refresh_tags })

Kit.setters(Dryer, {
    SetStartDryingFn = "onstartdrying", SetDoneDryingFn = "ondonedrying", SetOnHarvestFn = "onharvest",
})

function Dryer:IsDrying() return self.ingredient ~= nil end
function Dryer:IsDone() return self.product ~= nil and self.ingredient == nil end
function Dryer:IsPaused() return self.remainingtime ~= nil end

local function time_left(self) return self.tasktotime and self.tasktotime - GetTime() or self.remainingtime or 0 end

function Dryer:GetTimeToDry() return self:IsDrying() and time_left(self) or 0 end
function Dryer:GetTimeToSpoil() return self:IsDone() and time_left(self) or 0 end

function Dryer:CanDry(dryable)
    local info = self.product == nil and dryable and dryable.components.dryable
    return info and info:GetProduct() ~= nil and info:GetDryTime() ~= nil or false
end

local function on_rain(self, raining)
    if raining and self.inst.components.rainimmunity == nil then self:Pause() else self:Resume() end
end

local function watch_rain(self, watch)
    watch = watch and not self.protectedfromrain or nil
    if self.watchingrain ~= watch then
        self[watch and "WatchWorldState" or "StopWatchingWorldState"](self, "israining", on_rain)
    end
    self.watchingrain = watch
end

-- Starts drying or spoiling. Only drying waits for the rain to stop.
local function begin(self, seconds)
    Kit.cancel(self, "task")
    self.tasktotime, self.remainingtime = nil, seconds
    watch_rain(self, self:IsDrying())
    on_rain(self, self.watchingrain and TheWorld.state.israining)
end

local function clear(self)
    Kit.cancel(self, "task")
    watch_rain(self, false)
    self.tasktotime, self.remainingtime = nil, nil
    for _, key in ipairs(SAVED) do self[key] = nil end
end

local function spawn_here(self, prefab)
    local item = SpawnPrefab(prefab)
    if item then item.Transform:SetPosition(self.inst.Transform:GetWorldPosition()) end
    return item
end

local function advance(inst, self)
    if self:IsDrying() then
        self.ingredient = nil
        begin(self, TUNING.PERISH_PRESERVED)
        Kit.call(self.ondonedrying, inst, self.product, self.dried_buildfile)
    else
        clear(self)
        spawn_here(self, "spoiled_food")
        Kit.call(self.onharvest, inst)
    end
end

function Dryer:OnRemoveFromEntity()
    clear(self)
    self.inst:RemoveTag("candry")
end

function Dryer:Pause()
    if self.tasktotime == nil then return end
    Kit.cancel(self, "task")
    self.remainingtime, self.tasktotime = math.max(0, time_left(self)), nil
end

function Dryer:Resume()
    local seconds = self.remainingtime
    if seconds == nil then return end
    self.task = self.inst:DoTaskInTime(seconds, advance, self)
    self.tasktotime, self.remainingtime = GetTime() + seconds, nil
end

---@return boolean
function Dryer:StartDrying(dryable)
    local parts = self.product == nil and dryable and dryable.components
    assert(not (parts and parts.dryable) or parts.perishable, "what is dried must be perishable")
    if not self:CanDry(dryable) then return false end
    self.ingredient, self.product = dryable.prefab, parts.dryable:GetProduct()
    self.buildfile, self.dried_buildfile = parts.dryable:GetBuildFile(), parts.dryable:GetDriedBuildFile()
    self.ingredientperish = parts.perishable:GetPercent()
    self.foodtype = parts.edible and parts.edible.foodtype
    begin(self, parts.dryable:GetDryTime())
    dryable:Remove()
    Kit.call(self.onstartdrying, self.inst, self.ingredient, self.buildfile)
    return true
end

---@param reason string? "fire" drops the product; otherwise the present stage ends at once
function Dryer:StopDrying(reason)
    if self.product == nil then return end
    if reason ~= "fire" then return advance(self.inst, self) end
    spawn_here(self, self.product)
    clear(self)
end

local function take_down(self)
    local item = SpawnPrefab(self.ingredient or self.product)
    local perishable = item and item.components.perishable
    if perishable then
        perishable:SetPercent(self:IsDone() and self:GetTimeToSpoil() / TUNING.PERISH_PRESERVED
            or self.ingredientperish * self:GetTimeToDry() / item.components.dryable:GetDryTime())
        perishable:StartPerishing()
    end
    if item and item.components.inventoryitem and not self.protectedfromrain then
        item.components.inventoryitem:InheritWorldWetnessAtTarget(self.inst)
    end
    return item
end

local function emptied(self)
    clear(self)
    Kit.call(self.onharvest, self.inst)
    return true
end

---@return boolean
function Dryer:Harvest(harvester)
    if not (self:IsDone() and harvester and harvester.components.inventory) then return false end
    local item = take_down(self)
    if item then harvester.components.inventory:GiveItem(item, nil, self.inst:GetPosition()) end
    return emptied(self)
end

function Dryer:DropItem()
    if self.product == nil then return end
    local item = take_down(self)
    if item then LaunchAt(item, self.inst, nil, 0.25, 1) end
    return emptied(self)
end

function Dryer:LongUpdate(dt)
    while self.product do
        local left = time_left(self)
        if left > dt then
            local running = not self:IsPaused()
            self:Pause()
            self.remainingtime = left - dt
            if running then self:Resume() end
            return
        end
        dt = dt - left
        -- Food that has both dried and rotted in this time is never seen dry.
        if dt >= TUNING.PERISH_PRESERVED then self.ingredient = nil end
        advance(self.inst, self)
    end
end

function Dryer:OnSave()
    if self.product == nil then return end
    local data = { remainingtime = time_left(self), ingredientperish = self.ingredientperish }
    for _, key in ipairs(SAVED) do data[key] = self[key] end
    return data
end

function Dryer:OnLoad(data)
    if data.product == nil then return end
    for _, key in ipairs(SAVED) do self[key] = data[key] end
    self.ingredientperish, self.foodtype = data.ingredientperish or 100, data.foodtype or FOODTYPE.GENERIC
    begin(self, data.remainingtime or 0)
    if self:IsDrying() then
        Kit.call(self.onstartdrying, self.inst, self.ingredient, self.buildfile)
    else
        Kit.call(self.ondonedrying, self.inst, self.product, self.dried_buildfile)
    end
end

function Dryer:GetDebugString()
    local status = self:IsDrying() and "making" or self:IsDone() and "holding" or "bare, with"
    return ("%s %s, %.2fs %s"):format(status, self.product or "nothing", time_left(self),
        self:IsPaused() and "on hold" or "to go")
end

return Dryer
