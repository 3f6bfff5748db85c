-- The marks on the ground that show where an aimed action will land.
local function Mark(name, lifetime)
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

return Mark("reticule"), Mark("reticuleaoe"), Mark("reticuleaoesmall"), Mark("reticuleline"), Mark("reticulelong"),
    Mark("reticuleaoeping", PING_SECONDS), Mark("reticuleaoesmallping", PING_SECONDS),
    Mark("reticulelineping", PING_SECONDS), Mark("reticulelongping", PING_SECONDS)
