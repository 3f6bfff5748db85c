-- The client's action states.
local Preview = require("stategraphs/player/preview")
local Run = require("stategraphs/player/steps")

local function Attack(inst)
    local combat, action = inst.replica.combat, inst:GetBufferedAction()
    if combat:InCooldown() then return Run(inst, "-abouttoattack cancel resume") end
    combat:StartAttack()
    local armed = combat:GetWeapon() ~= nil
    Run(inst, armed and "stop play:atk_pre push:atk" or "stop play:punch")
    if action ~= nil then
        inst:PerformPreviewBufferedAction()
        if action.target ~= nil and action.target:IsValid() then
            inst:FacePoint(action.target:GetPosition())
            inst.sg.statemem.attacktarget, inst.sg.statemem.retarget = action.target, action.target
        end
    end
    inst.sg:SetTimeout(math.max(combat:MinAttackPeriod(), (armed and 13 or 24) * FRAMES))
end

local states = {
    previewaction = {
        tags = "busy", enter = "stop preview timeout:60", timeout = "cancel go:idle",
        update = function(inst)
            if inst.bufferedaction == nil then inst.sg:GoToState("idle", "noanim") end
        end,
    },
    attack = {
        tags = "attack abouttoattack notalking", enter = Attack, [8] = "cancel -abouttoattack",
        timeout = "-attack +idle", animqueueover = "go:idle",
        exit = function(inst)
            if inst.sg:HasStateTag("abouttoattack") then inst.replica.combat:CancelAttack() end
        end,
    },
}

for name, row in pairs(require("stategraphs/player/previews")) do
    states[name] = row.as == nil and Preview(name, unpack(row))
        or { enter = "go:" .. row.as, server = row.server, forward = row.server ~= nil or nil }
end

return states
