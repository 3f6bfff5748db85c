-- A creature that can walk, bite, eat and carry, with no brain of its own.
local function performing(name)
    return State({
        name = name, tags = { "busy" },
        onenter = function(inst, data)
            inst.components.locomotor:Stop()
            inst.entered_with = data
            inst.sg:SetTimeout(0.2)
        end,
        ontimeout = function(inst)
            if name == "bite" then inst.components.combat:DoAttack() else inst:PerformBufferedAction() end
            inst.sg:GoToState("idle")
        end,
    })
end

local IDLE = State({
    name = "idle", tags = { "idle", "canrotate" },
    onenter = function(inst) inst.components.locomotor:StopMoving() end,
})
local WALK = State({
    name = "walk", tags = { "moving", "canrotate" },
    onupdate = function(inst) inst.components.locomotor:WalkForward() end,
})

local EVENTS = {
    EventHandler("doattack", function(inst)
        if not inst.sg:HasStateTag("busy") then inst.sg:GoToState("bite") end
    end),
    EventHandler("locomote", function(inst)
        local wanted = inst.components.locomotor:WantsToMoveForward() and "walk" or "idle"
        if not (inst.sg:HasStateTag("busy") or inst.sg.currentstate.name == wanted) then inst.sg:GoToState(wanted) end
    end),
}

local graphs = 0

return function(x, z, handlers)
    local inst = CreateEntity()
    inst.entity:AddTransform():SetPosition(x, 0, z)
    inst.entity:AddAnimState()
    inst.entity:AddNetwork()
    MakeCharacterPhysics(inst, 10, 0.5)
    for _, name in ipairs({ "locomotor", "health", "combat", "eater", "inventory" }) do inst:AddComponent(name) end
    inst.components.health:SetMaxHealth(100)
    inst.components.combat:SetDefaultDamage(10)
    inst.components.combat:SetAttackPeriod(1)
    graphs = graphs + 1
    local states = { IDLE, WALK, performing("bite"), performing("work") }
    handlers = handlers or { ActionHandler(ACTIONS.EAT, "work"), ActionHandler(ACTIONS.PICKUP, "work") }
    package.loaded["stategraphs/SGcritter" .. graphs] = StateGraph("critter", states, EVENTS, "idle", handlers)
    inst:SetStateGraph("SGcritter" .. graphs)
    Lab.wake(inst)
    return inst
end
