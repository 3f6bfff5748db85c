-- Children leaving and entering a den. Emergency children are a second pool, for when players attack it.
local Kit = require("util/componentkit")
local Parenthood = require("util/parenthood")

local RELEASE_ATTEMPTS = 3

---@class ChildSpawner
local ChildSpawner = {}

local function pool(isemergency) return isemergency and "emergencychildren" or "children" end

local function set_outside(self, child, isemergency, outside)
    local set, count = self[pool(isemergency) .. "outside"], "num" .. pool(isemergency) .. "outside"
    if (set[child] ~= nil) == outside then return false end
    set[child], self[count] = outside and child or nil, self[count] + (outside and 1 or -1)
    return true
end

function ChildSpawner:DoTakeOwnership(child)
    Parenthood.adopt(self, child)
    Kit.call(self.ontakeownership, self.inst, child)
end

local function own(self, child, isemergency)
    if self[pool(isemergency) .. "outside"][child] then return end
    self:DoTakeOwnership(child)
    set_outside(self, child, isemergency, true)
    self:TryStopUpdate()
end

function ChildSpawner:TakeOwnership(child) own(self, child, false) end
function ChildSpawner:TakeEmergencyOwnership(child) own(self, child, true) end

function ChildSpawner:GetChildPrefab(overridedefaultprefab, isemergency, target)
    local other = next(self["other" .. pool(isemergency) .. "inside"] or {})
    local rare = self.rarechild and math.random() < self.rarechildchance and self.rarechild
    local name = other or rare or overridedefaultprefab or isemergency and self.emergencychildname or self.childname
    return FunctionOrValue(name, self.inst, isemergency, target)
end

---Counts off a child of another prefab that had moved in.
function ChildSpawner:ProcessOtherChildren(child, isemergency)
    local field = "other" .. pool(isemergency) .. "inside"
    local others = self[field]
    if not (others and others[child.prefab]) then return end
    others[child.prefab] = others[child.prefab] > 1 and others[child.prefab] - 1 or nil
    self[field] = next(others) and others
end

local function exit_offset(self, radius)
    local inst, span = self.inst, self.spawnradius
    if self.overridespawnlocation then return self.overridespawnlocation(inst) end
    if type(span) == "table" then span = span.min + math.sqrt(math.random()) * (span.max - span.min) end
    radius = (radius or span or 0.5) + inst:GetPhysicsRadius(0)
    if not self.wateronly then return Parenthood.doorstep(inst, radius, self.allowwater, self.allowboats) end
    return FindSwimmableOffset(inst:GetPosition(), math.random() * 2 * math.pi, radius, 8, false, true,
        Kit.away_from_holes)
end

function ChildSpawner:DoSpawnChild(target, prefab, radius, isemergency)
    local offset = exit_offset(self, radius)
    local child = offset and SpawnPrefab(self:GetChildPrefab(prefab, isemergency, target))
    if not child then return end
    local x, _, z = self.inst.Transform:GetWorldPosition()
    child.Transform:SetPosition(x + offset.x, self.spawn_height or 0, z + offset.z)
    Kit.tell(child, "inventoryitem", "InheritWorldWetnessAtTarget", self.inst)
    if target then Kit.tell(child, "combat", "SetTarget", target) end
    Kit.call(self.onspawned, self.inst, child)
    return child
end

local function is_invincible(target) return target and Kit.tell(target, "health", "IsInvincible") end

local function is_open(self)
    return self.inst:IsValid() and not Kit.is_dead(self.inst) and (not self.canspawnfn or self.canspawnfn(self.inst))
end

function ChildSpawner:CanSpawn()
    return self.childreninside > 0 and self:CanSpawnOffscreenOrAwake() and is_open(self)
end

function ChildSpawner:CanEmergencySpawn()
    return self.canemergencyspawn and self.emergencychildreninside > 0 and self.emergencychildname ~= nil
        and self.numemergencychildrenoutside < self.maxemergencycommit and is_open(self)
end

local function send_out(self, isemergency, target, prefab, radius)
    local child = self:DoSpawnChild(target, prefab, radius, isemergency)
    if not child then return end
    local inside = pool(isemergency) .. "inside"
    self[inside] = self[inside] - 1
    self:ProcessOtherChildren(child, isemergency)
    if isemergency then self:TakeEmergencyOwnership(child) else self:TakeOwnership(child) end
    if not isemergency and self.childreninside == 0 then Kit.call(self.onvacate, self.inst) end
    return child
end

---@return EntityScript? child
function ChildSpawner:SpawnChild(target, prefab, radius)
    if is_invincible(target) then return nil end
    if target and target.components.health and target.components.health:IsDead() then target = nil end
    if self:CanSpawn() then return send_out(self, false, target, prefab, radius) end
end

function ChildSpawner:SpawnEmergencyChild(target, prefab, radius)
    if self:CanEmergencySpawn() then return send_out(self, true, target, prefab, radius) end
end

function ChildSpawner:UpdateMaxEmergencyCommit()
    local x, y, z = self.inst.Transform:GetWorldPosition()
    local players = #FindPlayersInRange(x, y, z, self.emergencydetectionradius, true)
    self.maxemergencycommit = math.floor(players * self.emergencychildrenperplayer + 0.5)
end

function ChildSpawner:TrySpawnEmergencyChild(target)
    self:UpdateMaxEmergencyCommit()
    return self:SpawnEmergencyChild(target)
end

---@return EntityScript[] released
function ChildSpawner:ReleaseAllChildren(target, prefab, radius)
    if is_invincible(target) then return end
    local released = {}
    local function empty(can, spawn)
        local failures = 0
        while failures < RELEASE_ATTEMPTS and can(self) do
            local child = spawn(self, target, prefab, radius)
            released[#released + 1], failures = child, child and 0 or failures + 1
        end
    end
    empty(self.CanSpawn, self.SpawnChild)
    self:UpdateMaxEmergencyCommit()
    empty(self.CanEmergencySpawn, self.SpawnEmergencyChild)
    return released
end

function ChildSpawner:OnChildKilled(child)
    Parenthood.watch(self, "RemoveEventCallback", child)
    if not (set_outside(self, child, false, false) or set_outside(self, child, true, false)) then return end
    Kit.call(self.onchildkilledfn, self.inst, child)
    if self.regening then self:StartUpdate() end
end

function ChildSpawner:TakeInChild(child, isemergencychild)
    local inst = self.inst
    inst:PushEvent("childgoinghome", { child = child })
    child:PushEvent("goinghome", { home = inst })
    Kit.call(self.ongohome, inst, child)
    set_outside(self, child, isemergencychild, false)
    child:Remove()
    if isemergencychild then self:AddEmergencyChildrenInside(1) else self:AddChildrenInside(1) end
end

---@return true? housed
function ChildSpawner:GoHome(child)
    if self.gohomevalidatefn and not self.gohomevalidatefn(self.inst) then return false end
    if not (self.childrenoutside[child] or self.emergencychildrenoutside[child]) then return end
    self:TakeInChild(child, not self.childrenoutside[child])
    return true
end

function ChildSpawner:OnRemoveFromEntity()
    Kit.cancel(self, "task")
    for _, set in ipairs({ self.childrenoutside, self.emergencychildrenoutside }) do
        for child in pairs(set) do Parenthood.watch(self, "RemoveEventCallback", child) end
    end
end

return ChildSpawner
