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

local function remembered(inst, name)
    return inst.components.knownlocations:GetLocation(name)
end

local function should_grow_ice(inst)
    if not inst.hasicelance or inst.sg:HasStateTag("staggered") or inst.components.burnable:IsBurning() then
        return false
    end
    local memory = inst.sg.mem
    if inst.components.combat:HasTarget() then return memory.noice == 1 end
    return memory.noice ~= nil or memory.noeyeice and not (inst.hasfrenzy and inst:ShouldStayFrenzied())
end

local function ocean_chase_wary_distance(inst, target)
    local reach = TUNING.DEERCLOPS_ATTACK_RANGE - 0.25
    return CanProbablyReachTargetFromShore(inst, target, reach) and 0 or OUTSIDE_CATAPULT_RANGE
end

local function is_smashable(thing)
    local workable = thing.components.workable
    return workable ~= nil and workable.action == ACTIONS.HAMMER and thing:HasTag("structure")
        and thing:IsOnValidGround()
end

local function base_destroy(inst)
    local structure = remembered(inst, "targetbase")
        and FindEntity(inst, SEE_DIST, is_smashable, nil, BASEDESTROY_CANT_TAGS)
    return structure and BufferedAction(inst, structure, ACTIONS.HAMMER) or nil
end

local function forget_home(inst)
    inst.components.knownlocations:ForgetLocation("home")
end

-- Home is wherever lies far away, chosen afresh every so often, which walks the giant off the screen.
local function get_home_pos(inst)
    if not remembered(inst, "home") then
        if inst.forgethometask then inst.forgethometask:Cancel() end
        inst.components.knownlocations:RememberLocation("home", GetWanderAwayPoint(inst:GetPosition()))
        inst.forgethometask = inst:DoTaskInTime(FORGET_HOME_TIME, forget_home)
    end
    return remembered(inst, "home")
end

local function get_wander_pos(inst)
    return remembered(inst, "targetbase") or remembered(inst, "home") or remembered(inst, "spawnpoint")
end

local DeerclopsBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function DeerclopsBrain:OnStart()
    local inst = self.inst
    local function allow_battle_cry() inst.components.combat.battlecryenabled = true end
    local keep_close = PriorityNode({
        FailIfSuccessDecorator(
            Leash(inst, Targets.PositionOf(Targets.Foe), TUNING.DEERCLOPS_ATTACK_RANGE, CLOSE_IN_DIST)),
        FaceEntity(inst, Targets.Foe, Targets.IsFoe),
    }, THINK_PERIOD)

    self.bt = BT(inst, PriorityNode({
        WhileNode(Bind(should_grow_ice, inst), "IceGrow", ActionNode(function() inst:PushEvent("doicegrow") end)),
        ParallelNode({ AttackWall(inst), ActionNode(allow_battle_cry) }),
        WhileNode(function() return inst.components.combat:InCooldown() end, "Chase", keep_close),
        ChaseAndAttack(inst, CHASE_TIME, CHASE_DIST, nil, nil, nil, ocean_chase_wary_distance),
        FailIfSuccessDecorator(ActionNode(allow_battle_cry)),
        DoAction(inst, base_destroy, "DestroyBase", true),
        WhileNode(function() return inst:WantsToLeave() end, "Trying To Leave",
            Wander(inst, get_home_pos, WANDER_DIST)),
        Wander(inst, get_wander_pos, WANDER_DIST),
    }, THINK_PERIOD))
end

function DeerclopsBrain:OnInitializationComplete()
    local x, _, z = self.inst.Transform:GetWorldPosition()
    self.inst.components.knownlocations:RememberLocation("spawnpoint", Vector3(x, 0, z), true)
end

return DeerclopsBrain
