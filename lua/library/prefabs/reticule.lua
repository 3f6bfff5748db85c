-- The marks on the ground that show where an aimed action will land.
local function mark(name, lifetime)
    return Prefab(name, function()
        local inst = CreateEntity()
        inst.entity:AddTransform()
        inst.entity:AddAnimState()
        inst.entity:SetCanSleep(false)
        inst:AddTag("FX")
        inst:AddTag("NOCLICK")
        inst.AnimState:SetBank(name)
        inst.AnimState:SetBuild(name)
        inst.AnimState:PlayAnimation("idle")
        inst.persists = false
        if lifetime ~= nil then inst:DoTaskInTime(lifetime, inst.Remove) end
        return inst
    end)
end

local PING_SECONDS = 0.5

return mark("reticule"), mark("reticuleaoe"), mark("reticuleaoesmall"), mark("reticuleline"), mark("reticulelong"),
    mark("reticuleaoeping", PING_SECONDS), mark("reticuleaoesmallping", PING_SECONDS),
    mark("reticulelineping", PING_SECONDS), mark("reticulelongping", PING_SECONDS)
