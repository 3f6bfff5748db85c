local FACINGS = { two = "SetTwoFaced", four = "SetFourFaced", six = "SetSixFaced", eight = "SetEightFaced" }

---The ghost that shows where a structure will stand.
---@param facing "two"|"four"|"six"|"eight"|nil
---@param postinit_fn fun(inst: table)?
---@return table prefab
function MakePlacer(name, bank, build, anim, onground, snap, metersnap, scale, fixedcameraoffset, facing, postinit_fn,
                    offset, onfailedplacement)
    return Prefab(name, function()
        local inst = CreateEntity()
        for _, tag in ipairs({ "CLASSIFIED", "NOCLICK", "placer" }) do inst:AddTag(tag) end
        inst.entity:SetCanSleep(false)
        inst.persists = false
        local transform, animstate = inst.entity:AddTransform(), inst.entity:AddAnimState()
        if anim then
            animstate:SetBank(bank)
            animstate:SetBuild(build)
            animstate:PlayAnimation(anim, true)
            animstate:SetLightOverride(1)
        end
        if onground then animstate:SetOrientation(ANIM_ORIENTATION.OnGround) end
        if FACINGS[facing] then transform[FACINGS[facing]](transform) end
        if scale then transform:SetScale(scale, scale, scale) end

        local placer = inst:AddComponent("placer")
        placer.snaptogrid, placer.snap_to_tile, placer.snap_to_meters = snap, snap, metersnap
        placer.onground, placer.fixedcameraoffset = onground, fixedcameraoffset
        placer.offset, placer.onfailedplacement = offset or placer.offset, onfailedplacement
        if postinit_fn then postinit_fn(inst) end
        return inst
    end)
end

local function unpack_kit(inst, pt, deployer, rot)
    local built = SpawnPrefab(inst._prefab_to_deploy, inst.linked_skinname, inst.skin_id)
    if not built then return end
    built.Transform:SetPosition(pt:Get())
    built:PushEvent("onbuilt", { builder = deployer, pos = pt, rot = rot, deployable = inst })
    inst:Remove()
end

local function make_deployable(inst, options)
    local deployable = inst:AddComponent("deployable")
    deployable.ondeploy, deployable.restrictedtag = unpack_kit, options.restrictedtag
    deployable:SetDeployMode(options.deploymode or deployable.mode)
    deployable:SetDeploySpacing(options.deployspacing or deployable.spacing)
    deployable:SetUseGridPlacer(options.usegridplacer)
    deployable:SetDeployTossSymbolOverride(options.deploytoss_symbol_override)
    inst.OnSave, inst.OnLoad = options.OnSave, options.OnLoad
end

---An item that becomes a structure where it is deployed.
---@param burnable table|boolean|nil a table may name a `fuelvalue`
---@param deployable_data table? `deploymode`, `deployspacing`, `restrictedtag`, `custom_candeploy_fn` and the like
---@return table prefab
function MakeDeployableKitItem(name, prefab_to_deploy, bank, build, anim, assets, floatable_data, tags, burnable,
                               deployable_data, stack_size, PostMasterSimfn)
    local options = deployable_data or {}
    return Prefab(name, function()
        local inst = require("prefabs/shared/entity")({ bank, build or bank, anim or "idle" }, tags)
        MakeInventoryPhysics(inst)
        inst:AddTag("deploykititem")
        if floatable_data then
            MakeInventoryFloatable(inst, floatable_data.size, floatable_data.y_offset, floatable_data.scale)
        end
        inst._custom_candeploy_fn = options.custom_candeploy_fn
        if options.common_postinit then options.common_postinit(inst) end
        inst.entity:SetPristine()

        inst._prefab_to_deploy = prefab_to_deploy
        inst:AddComponent("inspectable")
        inst:AddComponent("inventoryitem"):SetSinks(floatable_data == nil)
        if stack_size then inst:AddComponent("stackable").maxsize = stack_size end
        if burnable then
            MakeSmallBurnable(inst)
            MakeSmallPropagator(inst)
        end
        if type(burnable) == "table" and burnable.fuelvalue then
            inst:AddComponent("fuel").fuelvalue = burnable.fuelvalue
        end
        make_deployable(inst, options)
        if options.master_postinit then options.master_postinit(inst) end
        MakeHauntableLaunch(inst)
        if PostMasterSimfn then PostMasterSimfn(inst) end
        return inst
    end, assets, { prefab_to_deploy })
end
