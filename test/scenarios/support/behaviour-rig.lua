-- A stage on which one behaviour is visited by hand among props that change at random. The entity's components are
-- recording stand-ins, so the log shows exactly what the behaviour asks of them.
local Puppet = require("support/puppet")

local Rig = {}
Rig.__index = Rig

local STATE_TAGS = { "idle", "canrotate", "running", "busy", "jumping", "longattack", "atk_pre", "alert", "shield" }

function Rig:recorder(fields, ...)
    for _, name in ipairs({ ... }) do
        fields[name] = fields[name] or function() end
    end
    self.log:watch(fields, ...)
    return fields
end

function Rig:asker(odds)
    return function() return self.dice:chance(odds) end
end

function Rig:spot()
    return Vector3(self.dice:unit() * 16 - 8, 0, self.dice:unit() * 16 - 8)
end

function Rig:prop(label, ...)
    local spot = self:spot()
    local prop = Puppet.prop(label, spot.x, spot.z, 0.5)
    for _, tag in ipairs({ ... }) do
        prop:AddTag(tag)
    end
    prop.components.health = { IsDead = function() return prop.dead == true end }
    table.insert(self.props, prop)
    return prop
end

local function AddCombat(rig, inst)
    inst.components.combat = rig:recorder({
        target = rig.target,
        SetTarget = function(combat, target) combat.target = target end,
        GiveUp = function(combat) combat.target = nil end,
        HasTarget = function(combat) return combat.target ~= nil end,
        CalcAttackRangeSq = function() return 9 end,
        CanTarget = function() return true end,
        TryAttack = function(combat)
            if not rig.dice:chance(0.2) then return false end
            inst:PushEvent(rig.dice:pick("onattackother", "onmissother"), { target = combat.target })
            return true
        end,
    }, "SetTarget", "GiveUp", "TryAttack", "ValidateTarget", "BattleCry", "ForceAttack", "DropTarget")
end

function Rig.new(dice, log)
    local rig = setmetatable({ dice = dice, log = log, props = {}, tags = {} }, Rig)
    local inst = rig:prop("self")
    rig.inst, rig.target, rig.obstacle = inst, rig:prop("target", "quarry"), rig:prop("obstacle")
    inst.components.locomotor = rig:recorder({
        WantsToRun = function() return rig.tags.running == true end,
        WantsToMoveForward = function() return not rig.tags.idle end,
        IsAquatic = function() return false end,
        CanPathfindOnWater = function() return false end,
        PushAction = function(_, action) rig.action = action end,
    }, "Stop", "GoToPoint", "GoToEntity", "RunInDirection", "WalkInDirection", "PushAction")
    AddCombat(rig, inst)
    inst.sg = rig:recorder({
        sg = { states = { alert = dice:chance(0.5) or nil } },
        currentstate = { name = "idle" },
        HasStateTag = function(_, tag) return rig.tags[tag] == true end,
        HasAnyStateTag = function(_, a, b) return rig.tags[a] == true or rig.tags[b] == true end,
        IsListeningForEvent = function() return false end,
    }, "GoToState")
    inst.brain = rig:recorder({ PushEvent = function() end }, "ForceUpdate")
    log:watch(inst, "FacePoint")
    return rig
end

function Rig:shuffle()
    local dice, inst, target = self.dice, self.inst, self.target
    for _, tag in ipairs(STATE_TAGS) do
        if dice:chance(0.3) then self.tags[tag] = dice:chance(tag == "canrotate" and 0.7 or 0.25) end
    end
    for _, prop in ipairs(self.props) do
        if prop:IsValid() and dice:chance(0.25) then prop.Transform:SetPosition(self:spot():Get()) end
    end
    if dice:chance(0.1) then inst.Transform:SetPosition(target.Transform.x + dice:unit() * 3, 0, target.Transform.z) end
    inst.Transform:SetRotation(dice:int(-179, 180))
    target.dead = dice:chance(0.04)
    if dice:chance(0.01) then target:Remove() end
    if dice:chance(0.3) then inst.components.combat.target = dice:chance(0.9) and target or nil end
    if self.action and dice:chance(0.3) then self.action[dice:pick("Succeed", "Fail")](self.action) end
end

function Rig:run(node, visits, disturb)
    local inst, log = self.inst, self.log
    for _ = 1, visits do
        self:shuffle()
        if disturb then self.dice:rig(disturb) end
        log:note("at", inst:GetPosition(), self.target:GetPosition(), self.obstacle:GetPosition(), self.tags)
        self.dice:rig(function()
            local ok, problem = pcall(node.Visit, node)
            if not ok then log:note("crashes", rawget(_G, "VERBOSE_TRANSCRIPTS") and problem or nil) end
        end)
        log:note(node.status, node:GetTreeSleepTime())
        node:SaveStatus()
        node:Step()
        Lab.step(self.dice:int(1, 6))
    end
    node:Stop()
    inst.sg, inst.brain = nil, nil
    for _, prop in ipairs(self.props) do
        prop.components = {}
        prop:Remove()
    end
end

return Rig
