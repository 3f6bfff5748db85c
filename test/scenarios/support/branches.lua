-- Reads which branch of its tree a brain is on. Trees have the same shape on both libraries.
local Branches = {}

local function Label(node)
    local first = node.children and node.children[1]
    local guarded = node.name == "Parallel" and first and (first:is_a(ConditionNode) or first:is_a(MultiConditionNode))
    return guarded and first.name or node.name
end

local function Active(node, path)
    path[#path + 1] = Label(node)
    for index, child in ipairs(node.children or {}) do
        local guard = index == 1 and Label(node) ~= node.name
        if not guard and (child.lastresult == RUNNING or node.idx == index) then Active(child, path) end
    end
    return path
end

-- The names of the nodes that ran in the last update, such as "Priority/Has Owner/Priority/Follow".
function Branches.of(inst)
    return inst.brain and table.concat(Active(inst.brain.bt.root, {}), "/") or ""
end

function Branches.expect(title, condition, seconds)
    Lab.wait(condition, seconds or 10, title)
    Lab.out(title)
end

function Branches.reach(inst, pattern, title, seconds)
    Branches.expect(title, function() return Branches.of(inst):find(pattern) end, seconds)
end

function Branches.state(inst, statename, title, seconds)
    Branches.expect(title, function() return inst.sg.currentstate.name:find(statename) end, seconds)
end

function Branches.event(inst, event, title, seconds)
    local heard = false
    inst:ListenForEvent(event, function() heard = true end)
    Branches.expect(title, function() return heard end, seconds)
end

function Branches.place(inst, x, z)
    if inst.Physics then return inst.Physics:Teleport(x, 0, z) end
    inst.Transform:SetPosition(x, 0, z)
end

function Branches.marker(x, z, ...)
    local inst = CreateEntity()
    inst.entity:AddTransform():SetPosition(x, 0, z)
    inst.entity:AddAnimState()
    inst.entity:AddNetwork()
    for _, tag in ipairs({ ... }) do
        inst:AddTag(tag)
    end
    return inst
end

-- Something to fight that never fights back, and outlasts any scenario.
function Branches.dummy(x, z, ...)
    local inst = Branches.marker(x, z, ...)
    inst:AddComponent("health"):SetMaxHealth(1e6)
    inst:AddComponent("combat")
    return inst
end

function Branches.sturdy_player(x, z)
    local player = Lab.player("wilson", x, z)
    player.components.health:SetMaxHealth(60000)
    return player
end

function Branches.clear(...)
    for _, inst in ipairs({ ... }) do
        if inst:IsValid() then inst:Remove() end
    end
end

return Branches
