local FACINGS = { [4] = "SetFourFaced", [6] = "SetSixFaced" }

--- Creates the networked half of a creature.
---@param look { bank: string, build: string, anim: string, faces: integer, scale: number?, shadow: number[],
---  mass: number, radius: number, physics: function?, light: boolean?, tags: string[] }
---@return table inst
return function(look)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddDynamicShadow()
    if look.light then inst.entity:AddLight() end
    inst.entity:AddNetwork()

    local MakePhysics = look.physics or MakeCharacterPhysics
    MakePhysics(inst, look.mass, look.radius)
    inst.Transform[FACINGS[look.faces]](inst.Transform)
    if look.scale then inst.Transform:SetScale(look.scale, look.scale, look.scale) end
    inst.DynamicShadow:SetSize(unpack(look.shadow))
    inst.AnimState:SetBank(look.bank)
    inst.AnimState:SetBuild(look.build)
    inst.AnimState:PlayAnimation(look.anim, true)
    for _, tag in ipairs(look.tags) do
        inst:AddTag(tag)
    end
    inst.entity:SetPristine()
    return inst
end
