--- A Grumble Bee's methods for serving a queen, who may be a player.
local Duty = {}

local FIND_QUEEN_PERIOD, DESERT_TIME = 1, 10

local function cancel_search(inst)
    for _, task in ipairs({ "_findqueentask", "_fleetask" }) do
        if inst[task] then inst[task]:Cancel() end
        inst[task] = nil
    end
end

---@return table?
function Duty:GetQueen()
    return self.components.entitytracker:GetEntity("queen") or self._friendref
end

---@return boolean
function Duty:IsFriendly()
    return self._friendid ~= nil
end

local function set_allegiance(inst, userid)
    inst._friendid = userid
    inst:AddOrRemoveTag("hostile", userid == nil)
    inst:AddOrRemoveTag("NOBLOCK", userid ~= nil)
    inst:AddOrRemoveTag("companion", userid ~= nil)
end

Duty.MakeFriendly = set_allegiance

function Duty:MakeHostile()
    set_allegiance(self, nil)
end

---@param queen table
function Duty:AddToArmy(queen)
    local follower = self.components.follower
    if queen:HasTag("player") then
        queen:MakeGenericCommander()
        if not follower then self:AddComponent("follower"):SetLeader(queen) end
    elseif follower then
        follower:StopFollowing()
        self:RemoveComponent("follower")
    end
    if queen.components.commander then queen.components.commander:AddSoldier(self) end
end

---@param queen table
function Duty:OnSpawnedGuard(queen)
    self.sg:GoToState("spawnin", queen)
    if queen.components.commander then queen.components.commander:AddSoldier(self) end
end

--- A friendly bee whose player is gone looks for them for a while, then flies off.
function Duty:StartFindingPlayerQueenTasks()
    if not self:IsFriendly() or self._findqueentask then return end
    self._findqueentask = self:DoPeriodicTask(FIND_QUEEN_PERIOD, function()
        local player = UserToPlayer(self._friendid)
        if player then self:AddToArmy(player) end
    end)
    self._fleetask = self:DoTaskInTime(DESERT_TIME, function() self:PushEvent("flee") end)
end

--- Sends the bee, puffed up and fast, after one target; nil calls it off.
---@param target? table
function Duty:FocusTarget(target)
    local combat = self.components.combat
    self._focustarget = target
    self:AddTag("notaunt")
    self.AnimState:SetBuild(target and "bee_guard_puffy_build" or "bee_guard_build")
    self.components.locomotor.walkspeed = target and TUNING.BEEGUARD_DASH_SPEED or TUNING.BEEGUARD_SPEED
    -- As in the game, a bee that has been called off keeps the harder sting.
    combat:SetDefaultDamage(TUNING.BEEGUARD_PUFFY_DAMAGE)
    combat:SetAttackPeriod(TUNING.BEEGUARD_PUFFY_ATTACK_PERIOD)
    if target then combat:SetTarget(target) end
end

local function enlist(inst, data)
    local queen = data.commander
    if inst:GetQueen() == queen then return end
    cancel_search(inst)
    inst.components.entitytracker:ForgetEntity("queen")
    inst._friendref = queen:HasTag("player") and queen or nil
    if inst._friendref then
        inst:MakeFriendly(queen.userid)
    else
        inst:MakeHostile()
        inst.components.entitytracker:TrackEntity("queen", queen)
    end
    local bearing = queen:GetAngleToPoint(inst.Transform:GetWorldPosition()) * DEGREES
    local post = Vector3(math.cos(bearing), 0, -math.sin(bearing)) * TUNING.BEEGUARD_GUARD_RANGE
    inst.components.knownlocations:RememberLocation("queenoffset", post)
end

local function discharge(inst, data)
    if inst:GetQueen() ~= data.commander then return end
    inst._friendref = nil
    inst.components.entitytracker:ForgetEntity("queen")
    inst.components.knownlocations:ForgetLocation("queenoffset")
    if inst._focustarget then inst:FocusTarget(nil) end
    inst:StartFindingPlayerQueenTasks()
end

function Duty:OnSave(data)
    data.friendid = self._friendid
end

function Duty:OnLoad(data)
    if data and data.friendid then self:MakeFriendly(data.friendid) end
end

function Duty:OnLoadPostPass()
    if self:GetQueen() then return self:AddToArmy(self:GetQueen()) end
    self:StartFindingPlayerQueenTasks()
end

---@param inst table
return function(inst)
    shallowcopy(Duty, inst)
    inst:ListenForEvent("gotcommander", enlist)
    inst:ListenForEvent("lostcommander", discharge)
end
