require("behaviours/attackwall")
require("behaviours/chaseandattack")
require("behaviours/doaction")
require("behaviours/faceentity")
require("behaviours/leash")
require("behaviours/wander")
require("giantutils")
local Targets = require("brains/common/targets")
local Bind = Targets.Bind

local THINK_PERIOD = 0.5
local SEE_DIST, CHASE_DIST, CHASE_TIME = 40, 32, 20
local WANDER_DIST, FORGET_HOME_TIME = 30, 30
local CLOSE_IN_DIST = 3
local OUTSIDE_CATAPULT_RANGE = 25
local BASEDESTROY_CANT_TAGS = { "wall" }

local function Remembered(inst, name)
    return inst.components.knownlocations:GetLocation(name)
end

local function ShouldGrowIce(inst)
    if not inst.hasicelance or inst.sg:HasStateTag("staggered") or inst.components.burnable:IsBurning() then
        return false
    end
    local memory = inst.sg.mem
    if inst.components.combat:HasTarget() then return memory.noice == 1 end
    return memory.noice ~= nil or memory.noeyeice and not (inst.hasfrenzy and inst:ShouldStayFrenzied())
end

local function OceanChaseWaryDistance(inst, target)
    local reach = TUNING.DEERCLOPS_ATTACK_RANGE - 0.25
    return CanProbablyReachTargetFromShore(inst, target, reach) and 0 or OUTSIDE_CATAPULT_RANGE
end

local function IsSmashable(thing)
    local workable = thing.components.workable
    return workable ~= nil and workable.action == ACTIONS.HAMMER and thing:HasTag("structure")
        and thing:IsOnValidGround()
end

local function BaseDestroy(inst)
    local structure = Remembered(inst, "targetbase")
        and FindEntity(inst, SEE_DIST, IsSmashable, nil, BASEDESTROY_CANT_TAGS)
    return structure and BufferedAction(inst, structure, ACTIONS.HAMMER) or nil
end

local function ForgetHome(inst)
    inst.components.knownlocations:ForgetLocation("home")
end

-- Home is wherever lies far away, chosen afresh every so often, which walks the giant off the screen.
local function GetHomePos(inst)
    if not Remembered(inst, "home") then
        if inst.forgethometask then inst.forgethometask:Cancel() end
        inst.components.knownlocations:RememberLocation("home", GetWanderAwayPoint(inst:GetPosition()))
        inst.forgethometask = inst:DoTaskInTime(FORGET_HOME_TIME, ForgetHome)
    end
    return Remembered(inst, "home")
end

local function GetWanderPos(inst)
    return Remembered(inst, "targetbase") or Remembered(inst, "home") or Remembered(inst, "spawnpoint")
end

local DeerclopsBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function DeerclopsBrain:OnStart()
    local inst = self.inst
    local function AllowBattleCry() inst.components.combat.battlecryenabled = true end
    local keep_close = PriorityNode({
        FailIfSuccessDecorator(
            Leash(inst, Targets.PositionOf(Targets.Foe), TUNING.DEERCLOPS_ATTACK_RANGE, CLOSE_IN_DIST)),
        FaceEntity(inst, Targets.Foe, Targets.IsFoe),
    }, THINK_PERIOD)

    self.bt = BT(inst, PriorityNode({
        WhileNode(Bind(ShouldGrowIce, inst), "IceGrow", ActionNode(function() inst:PushEvent("doicegrow") end)),
        ParallelNode({ AttackWall(inst), ActionNode(AllowBattleCry) }),
        WhileNode(function() return inst.components.combat:InCooldown() end, "Chase", keep_close),
        ChaseAndAttack(inst, CHASE_TIME, CHASE_DIST, nil, nil, nil, OceanChaseWaryDistance),
        FailIfSuccessDecorator(ActionNode(AllowBattleCry)),
        DoAction(inst, BaseDestroy, "DestroyBase", true),
        WhileNode(function() return inst:WantsToLeave() end, "Trying To Leave", Wander(inst, GetHomePos, WANDER_DIST)),
        Wander(inst, GetWanderPos, WANDER_DIST),
    }, THINK_PERIOD))
end

function DeerclopsBrain:OnInitializationComplete()
    local x, _, z = self.inst.Transform:GetWorldPosition()
    self.inst.components.knownlocations:RememberLocation("spawnpoint", Vector3(x, 0, z), true)
end

return DeerclopsBrain
