-- Random trees of every node kind, run by a real brain: the same visits on the same ticks as in the game.
local Dice, Transcript = require("support/dice"), require("support/transcript")

local function Grow(inst, dice, log)
    local count = 0
    local function Asker()
        count = count + 1
        local name, odds = "ask" .. count, dice:pick(0.3, 0.7, 0.95)
        return function()
            local answer = dice:chance(odds)
            log:note(name, answer)
            return answer
        end
    end
    local function Leaf()
        count = count + 1
        local leaf, nap = BehaviourNode("leaf" .. count), dice:pick(false, 0.11, 0.26, 0.52)
        function leaf:Visit()
            log:note(self.name, self.status)
            self.status = dice:pick(RUNNING, RUNNING, RUNNING, SUCCESS, FAILED)
            if nap then self:Sleep(nap) end
        end
        function leaf:OnStop() log:note(self.name, "stops") end
        return leaf
    end
    local Node
    local function Several(depth)
        local nodes = {}
        for i = 1, dice:int(1, 4) do
            nodes[i] = Node(depth - 1)
        end
        return nodes
    end
    local function Event(depth)
        return EventNode(inst, dice:pick("ping", "pong"), Node(depth - 1), dice:pick(nil, 1, 2))
    end
    local leaves = {
        Leaf, Leaf, Leaf,
        function() return ConditionNode(Asker()) end,
        function() return ConditionWaitNode(Asker()) end,
        function() return ActionNode(Asker()) end,
        function() return WaitNode(dice:pick(0, 0.15, function() return 0.25 end)) end,
    }
    local branches = {
        function(depth) return SequenceNode(Several(depth)) end,
        function(depth) return SelectorNode(Several(depth)) end,
        function(depth) return LoopNode(Several(depth), dice:pick(nil, 1, 3)) end,
        function(depth) return RandomNode(Several(depth)) end,
        function(depth) return PriorityNode(Several(depth), dice:pick(nil, 0, 0.25), dice:chance(0.5)) end,
        function(depth) return PriorityNode({ Event(depth), Event(depth), Leaf(), Event(depth) }, 0.25) end,
        function(depth) return ParallelNode(Several(depth)) end,
        function(depth) return ParallelNodeAny(Several(depth)) end,
        function(depth) return NotDecorator(Node(depth - 1)) end,
        function(depth) return FailIfRunningDecorator(Node(depth - 1)) end,
        function(depth) return FailIfSuccessDecorator(Node(depth - 1)) end,
        function(depth) return LatchNode(inst, dice:pick(0.25, 0.45), Node(depth - 1)) end,
        function(depth) return WhileNode(Asker(), "while", Node(depth - 1)) end,
        function(depth) return IfNode(Asker(), "if", Node(depth - 1)) end,
        function(depth) return IfThenDoWhileNode(Asker(), Asker(), "ifwhile", Node(depth - 1)) end,
        Event,
    }
    function Node(depth)
        local kinds = depth > 0 and dice:chance(0.75) and branches or leaves
        return kinds[dice:int(1, #kinds)](depth)
    end
    return dice:chance(0.5) and PriorityNode(Several(3), 0.25) or Node(3)
end

local function outline(node)
    local children = {}
    for i, child in ipairs(node.children or {}) do
        children[i] = outline(child)
    end
    return node.name .. "[" .. table.concat(children, " ") .. "]"
end

local function Live(dice, log)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:SetCanSleep(false)
    local Generated = Class(Brain, function(self) Brain._ctor(self) end)
    function Generated:OnStart()
        dice:rig(function() self.bt = BT(inst, Grow(inst, dice, log)) end)
        log:note(outline(self.bt.root))
    end
    function Generated:OnUpdate() dice:rig(Brain.OnUpdate, self) end
    function Generated:DoUpdate() log:note("thinks", self.bt.root.lastresult) end
    inst:SetBrain(Generated)
    OnEntityWake(inst.GUID)
    for _ = 1, 40 do
        if dice:chance(0.12) then inst:PushEvent(dice:pick("ping", "pong")) end
        if dice:chance(0.06) then inst.brain[dice:pick("ForceUpdate", "Pause", "Resume", "Resume")](inst.brain) end
        Lab.step(1)
        log:note("sleeps", inst.brain:GetSleepTime())
    end
    inst:Remove()
end

Lab.step(60 - GetTick())
for seed = 1, rawget(_G, "CASES") or 60 do
    local dice, log = Dice.new(seed), Transcript.new("tree " .. seed)
    Live(dice, log)
    log:print()
end
