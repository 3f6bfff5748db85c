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
    self:DoTakeOwnership(child)
    set_outside(self, child, isemergency, true)
    self:TryStopUpdate()
end

function ChildSpawner:TakeOwnership(child) own(self, child, false) end
function ChildSpawner:TakeEmergencyOwnership(child) own(self, child, true) end

-- Lodgers are children of other prefabs that have moved in, counted by prefab.
local function lodgers_of(self, isemergency)
    local lodgers, total = self["other" .. pool(isemergency) .. "inside"] or {}, 0
    for _, count in pairs(lodgers) do total = total + count end
    return lodgers, total, self[pool(isemergency) .. "inside"]
end

---@return string|function name
function ChildSpawner:GetChildPrefab(overridedefaultprefab, isemergency, target)
    local function rolls(chance, formula) return TryLuckRoll(target, chance, LuckFormulas[formula]) end
    if self.rarechild and rolls(self.rarechildchance, "ChildSpawnerRareChild") then return self.rarechild end
    local lodgers, total, inside = lodgers_of(self, isemergency)
    local lodger = total > 0 and rolls(total / inside, "ChildSpawnerOtherChild") and weighted_random_choice(lodgers)
    if lodger then lodgers[lodger] = lodgers[lodger] - 1 end
    return lodger or overridedefaultprefab or self.childname
end

---Counts off the child if it was a lodger, and any lodgers that there is no longer room for.
function ChildSpawner:ProcessOtherChildren(child, isemergency)
    local lodgers, total, inside = lodgers_of(self, isemergency)
    if (lodgers[child.prefab] or 0) > 0 then lodgers[child.prefab], total = lodgers[child.prefab] - 1, total - 1 end
    for prefab, count in pairs(lodgers) do
        local evicted = math.clamp(total - inside, 0, count)
        lodgers[prefab], total = count - evicted, total - evicted
    end
end

local function exit_offset(self, radius)
    local inst, span = self.inst, self.spawnradius
    local chosen = Kit.call(self.overridespawnlocation, inst)
    if chosen then return chosen end
    if type(span) == "table" then span = span.min + math.sqrt(math.random()) * (span.max - span.min) end
    radius = (radius or span or 0.5) + inst:GetPhysicsRadius(0)
    return self.wateronly
        and FindSwimmableOffset(inst:GetPosition(), math.random() * TWOPI, radius, 8, false, true, Kit.away_from_holes)
        or Parenthood.doorstep(inst, radius, self.allowwater, self.allowboats)
end

function ChildSpawner:DoSpawnChild(target, prefab, radius, isemergency)
    local offset = exit_offset(self, radius)
    if not offset then return end
    local name = FunctionOrValue(self:GetChildPrefab(prefab, isemergency, target), self.inst, isemergency, target)
    local child = name and name ~= "" and SpawnPrefab(name)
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
    return self:CanSpawnOffscreenOrAwake() and self.inst:IsValid() and not Kit.is_dead(self.inst)
end

function ChildSpawner:CanSpawn()
    return self.childreninside > 0 and is_open(self) and (not self.canspawnfn or self.canspawnfn(self.inst))
end

function ChildSpawner:CanEmergencySpawn()
    return self.canemergencyspawn and self.emergencychildreninside > 0
        and self.maxemergencychildren - self.emergencychildreninside < self.maxemergencycommit and is_open(self)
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
    if self:CanSpawn() then return send_out(self, false, target, prefab, radius) end
end

function ChildSpawner:SpawnEmergencyChild(target, prefab, radius)
    if self:CanEmergencySpawn() then return send_out(self, true, target, prefab or self.emergencychildname, radius) end
end

function ChildSpawner:UpdateMaxEmergencyCommit()
    local x, y, z = self.inst.Transform:GetWorldPosition()
    local radius = self.emergencydetectionradius
    local players = radius > 0 and #TheSim:FindEntities(x, y, z, radius, { "player" }, { "playerghost" }) or 0
    self.maxemergencycommit = RoundBiasedDown(players * self.emergencychildrenperplayer)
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
    local ordinary = set_outside(self, child, false, false)
    if not (ordinary or set_outside(self, child, true, false)) then return end
    if ordinary then Kit.call(self.onchildkilledfn, self.inst, child) end
    self:StartUpdate()
end

function ChildSpawner:TakeInChild(child, isemergencychild)
    local inst = self.inst
    inst:PushEvent("childgoinghome", { child = child })
    child:PushEvent("goinghome", { home = inst })
    Kit.call(self.ongohome, inst, child)
    set_outside(self, child, isemergencychild, false)
    local prefab, field = child.prefab, "other" .. pool(isemergencychild) .. "inside"
    if child.save_in_foreign_childspawner and prefab ~= self.childname and prefab ~= self.emergencychildname then
        self[field] = self[field] or {}
        self[field][prefab] = (self[field][prefab] or 0) + 1
    end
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
