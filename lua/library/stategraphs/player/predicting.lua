-- The client's action states.
local preview = require("stategraphs/player/preview")
local Do = require("stategraphs/player/steps")

local function attack(inst)
    local combat, action = inst.replica.combat, inst:GetBufferedAction()
    if combat:InCooldown() then return Do.now(inst, Do.untag("abouttoattack"), Do.cancel, Do.resume) end
    combat:StartAttack()
    local armed = combat:GetWeapon() ~= nil
    Do.now(inst, Do.stop, armed and Do.play("atk_pre", "atk") or Do.play("punch"))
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
        tags = "busy", enter = { Do.stop, Do.preview, Do.timeout(60) }, timeout = { Do.cancel, Do.idle },
        update = function(inst)
            if inst.bufferedaction == nil then inst.sg:GoToState("idle", "noanim") end
        end,
    },
    attack = {
        tags = "attack abouttoattack notalking", enter = attack, [8] = { Do.cancel, Do.untag("abouttoattack") },
        timeout = { Do.untag("attack"), Do.tag("idle") }, animqueueover = Do.idle,
        exit = function(inst)
            if inst.sg:HasStateTag("abouttoattack") then inst.replica.combat:CancelAttack() end
        end,
    },
}

for name, row in pairs(require("stategraphs/player/previews")) do
    states[name] = row.as == nil and preview(name, unpack(row))
        or { enter = Do.go(row.as), server = row.server, forward = row.server ~= nil or nil }
end

return states
