local Kit = require("util/componentkit")

function AddDefaultRippleSymbols(inst, ripple, shadow)
    local function borrow(symbol) inst.AnimState:OverrideSymbol(symbol, "swimming_ripple", symbol) end
    if ripple then borrow("water_ripple") end
    if shadow then borrow("water_shadow") end
end

---@param size? "small"|"med"|"large"
---@return Floater
function MakeInventoryFloatable(inst, size, offset, scale, swap_bank, float_index, swap_data)
    local floater = inst:AddComponent("floater")
    for setter, value in pairs({ SetSize = size or "small", SetVerticalOffset = offset, SetScale = scale }) do
        floater[setter](floater, value)
    end
    if swap_bank then
        floater:SetBankSwapOnFloat(swap_bank, float_index, swap_data)
    elseif swap_data then
        floater:SetSwapData(swap_data)
    end
    return floater
end

local function is_over_soil(_, point) return TheWorld.Map:IsFarmableSoilAtPoint(point:Get()) end

local function fertilize(inst, point, deployer)
    local fertilizer = inst.components.fertilizer
    local x, z = TheWorld.Map:GetTileCoordsAtPoint(point:Get())
    TheWorld.components.farming_manager:AddTileNutrients(x, z, unpack(fertilizer.nutrients))
    fertilizer:OnApplied(deployer)
    if deployer and deployer.SoundEmitter and fertilizer.fertilize_sound then
        deployer.SoundEmitter:PlaySound(fertilizer.fertilize_sound)
    end
    Kit.call(inst.ondeployed_fertilzier_extra_fn, inst, point, deployer)
end

function MakeDeployableFertilizerPristine(inst)
    inst._custom_candeploy_fn = is_over_soil
    inst.overridedeployplacername = "gridplacer_farmablesoil"
    inst:AddTag("deployable")
    inst:AddTag("tile_deploy")
end

function MakeDeployableFertilizer(inst)
    local deployable = inst:AddComponent("deployable")
    deployable:SetDeployMode(DEPLOYMODE.CUSTOM)
    deployable.ondeploy, deployable.keep_in_inventory_on_deploy = fertilize, true
    return deployable
end

local function unequip(inst)
    local equippable, item = inst.components.equippable, inst.components.inventoryitem
    local inventory = equippable and equippable:IsEquipped() and item.owner and item.owner.components.inventory
    local removed = inventory and inventory:Unequip(equippable.equipslot)
    if removed then inventory:GiveItem(removed, nil, inventory.inst:GetPosition()) end
end

---Makes gear break instead of vanishing, so that a repair kit of `material` can mend it.
function MakeForgeRepairable(inst, material, onbroken, onrepaired)
    local function break_down()
        unequip(inst)
        Kit.call(onbroken, inst)
        inst.components.forgerepairable:SetRepairable(true)
    end
    local parts = inst.components
    if parts.armor then
        parts.armor:SetKeepOnFinished(true)
        parts.armor:SetOnFinished(break_down)
    elseif parts.finiteuses then
        parts.finiteuses:SetOnFinished(break_down)
    elseif parts.fueled then
        parts.fueled:SetDepletedFn(break_down)
    end
    local repairable = inst:AddComponent("forgerepairable")
    repairable:SetRepairMaterial(material)
    repairable:SetOnRepaired(onrepaired)
end

---@param data table<string, string> what the builder gets back for each unit of a material
function MakeCraftingMaterialRecycler(inst, data)
    local refunds = {}
    function inst.onPreBuilt(_, builder, materials)
        for material, reward in pairs(data) do
            for _, count in pairs(materials[material] or {}) do refunds[reward] = (refunds[reward] or 0) + count end
        end
    end
    function inst.OnBuiltFn(_, builder)
        local position, inventory = inst:GetPosition(), builder.components.inventory
        for reward, count in pairs(refunds) do
            for _ = 1, count do
                local item = Kit.spawn_at(reward, position:Get())
                if inventory then inventory:GiveItem(item, nil, position) end
            end
        end
        refunds = {}
    end
end
