local Kit = require("util/componentkit")
local Slots = require("components/shared/slots")

local ITEM_TRAVEL_TIME = 3.5

local function refresh(self) self.inst:AddOrRemoveTag("teleporter", self:IsActive()) end

---@class Teleporter
---@field targetTeleporter table?
---@field offset number how far from it travellers arrive
local Teleporter = Class(function(self, inst)
    self.inst = inst
    self.enabled, self.saveenabled = true, true
    self.offset, self.travelcameratime, self.travelarrivetime = 2, 3, 4
    self.numteleporting, self.teleportees, self.items = 0, {}, {}
    function self._onremoveteleportee(doer) self:UnregisterTeleportee(doer) end
end, nil, { enabled = refresh, targetTeleporter = refresh, migration_data = refresh })

Kit.setters(Teleporter, { Target = "targetTeleporter", SetEnabled = "enabled", SetSelfManaged = "selfmanaged" })
Kit.getters(Teleporter, { GetTarget = "targetTeleporter", GetEnabled = "enabled" })
Teleporter.OnRemoveFromEntity = Kit.untag("teleporter")

local function destination(self) return self.targetTeleporterTemporary or self.targetTeleporter end

function Teleporter:IsActive()
    return self.enabled and (destination(self) or self.migration_data) ~= nil
end

function Teleporter:IsBusy() return self.numteleporting > 0 or next(self.teleportees) ~= nil end

function Teleporter:IsTargetBusy()
    return self.targetTeleporter ~= nil and self.targetTeleporter.components.teleporter:IsBusy()
end

function Teleporter:MigrationTarget(worldid, x, y, z)
    self.migration_data = worldid and { worldid = worldid, x = x, y = y, z = z }
end

function Teleporter:RegisterTeleportee(doer)
    if not self.teleportees[doer] then self.inst:ListenForEvent("onremove", self._onremoveteleportee, doer) end
    self.teleportees[doer] = true
end

function Teleporter:UnregisterTeleportee(doer)
    self.inst:RemoveEventCallback("onremove", self._onremoveteleportee, doer)
    self.teleportees[doer] = nil
end

function Teleporter:Teleport(obj)
    local exit = destination(self)
    if exit == nil then return end
    local manager = self.selfmanaged and self or exit.components.teleporter
    local position, radius = exit:GetPosition(), manager and manager.offset or 0
    local offset = radius ~= 0 and FindWalkableOffset(position, math.random() * 2 * PI, radius, 8, true, false)
    if offset then position = position + offset end
    if obj.Physics then obj.Physics:Teleport(position:Get()) else obj.Transform:SetPosition(position:Get()) end
end

-- Followers come along, and so do those of carried things, such as an eye bone.
local function bring_followers(self, doer)
    local function bring(leader)
        for follower in pairs(leader.components.leader and leader.components.leader.followers or {}) do
            if not (follower.components.follower and follower.components.follower.noleashing) then
                self:Teleport(follower)
            end
        end
    end
    bring(doer)
    if doer.components.inventory then doer.components.inventory:ForEachItem(bring) end
end

---@return boolean
function Teleporter:Activate(doer)
    if not self:IsActive() then return false end
    local migration = self.migration_data
    Kit.call(self.onActivate, self.inst, doer, migration)
    if migration then
        if migration.worldid ~= TheShard:GetShardId() and not Shard_IsWorldAvailable(migration.worldid) then
            return false
        end
        local data = shallowcopy(migration)
        data.player = doer
        TheWorld:PushEvent("ms_playerdespawnandmigrate", data)
        return true
    end
    self:Teleport(doer)
    local exit = destination(self) or self.inst
    local receiver = exit.components.teleporter
    if receiver and doer:HasTag("player") then
        receiver:ReceivePlayer(doer, self.inst)
    elseif receiver and doer.components.inventoryitem then
        receiver:ReceiveItem(doer, self.inst)
    end
    bring_followers(self, doer)
    return true
end

function Teleporter:UseTemporaryExit(doer, temporaryexit)
    self.targetTeleporterTemporary = temporaryexit
    local used = self:Activate(doer)
    self.targetTeleporterTemporary = nil
    return used
end

function Teleporter:PushDoneTeleporting(obj)
    self.inst:PushEvent("doneteleporting", obj)
    Kit.call(self.OnDoneTeleporting, self.inst, obj)
end

local function expect(self, traveller, source, seconds, arrive)
    Kit.call(self.onActivateByOther, self.inst, source, traveller)
    self.numteleporting = self.numteleporting + 1
    self.inst:DoTaskInTime(seconds, function()
        self.numteleporting = self.numteleporting - 1
        if traveller:IsValid() then arrive() end
        self:PushDoneTeleporting(traveller:IsValid() and traveller or nil)
    end)
end

function Teleporter:ReceiveItem(item, source)
    expect(self, item, source, ITEM_TRAVEL_TIME, function()
        self.items[item] = nil
        self.inst:RemoveChild(item)
        item.Transform:SetPosition(self.inst.Transform:GetWorldPosition())
        item:ReturnToScene()
    end)
    self.items[item] = true
    self.inst:AddChild(item)
    item.Transform:SetPosition(0, 0, 0)
    item:RemoveFromScene()
end

function Teleporter:ReceivePlayer(doer, source, skiptime)
    skiptime = math.min(skiptime or 0, self.travelcameratime)
    expect(self, doer, source, self.travelarrivetime - skiptime, function()
        local state = doer.sg and doer.sg.statemem.teleportarrivestate
        if state then doer.sg:GoToState(state) end
    end)
    doer:ScreenFade(false)
    self.inst:DoTaskInTime(self.travelcameratime - skiptime, function()
        if not doer:IsValid() then return end
        doer:SnapCamera()
        doer:ScreenFade(true, 2)
    end)
end

function Teleporter:OnSave()
    local references, in_transit = {}, {}
    for item in pairs(self.items) do table.insert(in_transit, item) end
    local data = { items = {} }
    -- As in the game, each item takes the place of the one before.
    for _, record in pairs(Slots.save(in_transit, references)) do data.items[0] = record end
    if self.saveenabled then
        data.target = self.targetTeleporter and self.targetTeleporter.GUID
        references[#references + 1] = data.target
    end
    return data, references
end

function Teleporter:OnLoad(data, newents)
    self.migration_data = data.migration_data or self.migration_data
    for _, record in pairs(data.items or {}) do
        local item = SpawnSaveRecord(record, newents)
        if item then self:ReceiveItem(item) end
    end
end

function Teleporter:LoadPostPass(newents, savedata)
    local saved = savedata and savedata.target and newents[savedata.target]
    if saved and saved.entity.components.teleporter then self.targetTeleporter = saved.entity end
end

function Teleporter:GetDebugString()
    return ("enabled: %s, target: %s"):format(tostring(self.enabled), tostring(self.targetTeleporter))
end

return Teleporter
