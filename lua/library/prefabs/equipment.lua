-- Tools, weapons and things to wear.
local Kit = require("util/componentkit")
local items = require("prefabs/shared/item")

local function hold(inst, build, on_taken, on_put_away)
    local equippable = inst:AddComponent("equippable")
    equippable:SetOnEquip(function(_, owner)
        Kit.call(on_taken, owner)
        owner.AnimState:OverrideSymbol("swap_object", build, build)
        owner.AnimState:Show("ARM_carry")
        owner.AnimState:Hide("ARM_normal")
    end)
    equippable:SetOnUnequip(function(_, owner)
        Kit.call(on_put_away)
        owner.AnimState:Hide("ARM_carry")
        owner.AnimState:Show("ARM_normal")
    end)
end

local function wear(inst, slot, symbol, build)
    local equippable = inst:AddComponent("equippable")
    equippable.equipslot = slot
    equippable:SetOnEquip(function(_, owner)
        owner.AnimState:OverrideSymbol(symbol, build, symbol)
        Kit.tell(inst, "container", "Open", owner)
    end)
    equippable:SetOnUnequip(function(_, owner)
        owner.AnimState:ClearOverrideSymbol(symbol)
        Kit.tell(inst, "container", "Close", owner)
    end)
end

local function arm(inst, name, damage, uses)
    hold(inst, "swap_" .. name)
    inst:AddComponent("weapon"):SetDamage(damage)
    local finiteuses = inst:AddComponent("finiteuses")
    finiteuses:SetMaxUses(uses)
    finiteuses:SetUses(uses)
    finiteuses:SetOnFinished(inst.Remove)
end

-- The numbers are read at each spawn, from TUNING.<KIND>_DAMAGE and _USES.
local function tool(name, kind, action, tags)
    return { tags = tags, setup = function(inst)
        local wear_rate = name:find("^golden") and 1 / TUNING.GOLDENTOOLFACTOR or nil
        arm(inst, name, TUNING[kind == "PICKAXE" and "PICK_DAMAGE" or kind .. "_DAMAGE"], TUNING[kind .. "_USES"])
        inst:AddComponent("tool"):SetAction(ACTIONS[action])
        inst.components.finiteuses:SetConsumption(ACTIONS[action], wear_rate or 1)
        inst.components.weapon.attackwear = wear_rate
    end }
end

local function suit(build, tag, tuning)
    return {
        look = { build, build, "anim" }, tags = { tag }, fuel = TUNING.LARGE_FUEL, burns = TUNING.SMALL_BURNTIME,
        setup = function(inst)
            wear(inst, EQUIPSLOTS.BODY, "swap_body", build)
            inst:AddComponent("armor"):InitCondition(TUNING[tuning], TUNING[tuning .. "_ABSORPTION"])
            inst.components.armor:AddWeakness("beaver", TUNING.BEAVER_WOOD_DAMAGE)
        end,
    }
end

local function helmet(inst)
    wear(inst, EQUIPSLOTS.HEAD, "swap_hat", "hat_football")
    inst:AddComponent("armor"):InitCondition(TUNING.ARMOR_FOOTBALLHAT, TUNING.ARMOR_FOOTBALLHAT_ABSORPTION)
end

local function backpack(inst)
    wear(inst, EQUIPSLOTS.BODY, "swap_body", "swap_backpack")
    local container = inst:AddComponent("container")
    container:WidgetSetup("backpack")
    inst.components.inventoryitem.cangoincontainer = false
    inst:ListenForEvent("onburnt", function() container:DropEverything() end)
end

local function torch(inst)
    -- The torch is hidden while it is carried, so its light is an entity of its own.
    local flame
    local function put_out()
        inst.components.burnable:Extinguish()
        if flame and flame:IsValid() then flame:Remove() end
    end
    local function light(owner)
        inst.components.burnable:Ignite()
        flame = CreateEntity()
        flame.entity:AddTransform()
        flame.entity:AddLight():SetRadius(TUNING.TORCH_RADIUS[1])
        flame:AddTag("FX")
        flame.persists = false
        flame.entity:SetParent(owner.entity)
    end
    hold(inst, "swap_torch", light, put_out)
    inst.components.inventoryitem:SetOnPutInInventoryFn(put_out)
    inst:AddComponent("weapon"):SetDamage(TUNING.TORCH_DAMAGE)
    inst.components.weapon:SetOnAttack(function(_, attacker, target)
        local burnable = target:IsValid() and target.components.burnable
        if burnable and math.random() < TUNING.TORCH_ATTACK_IGNITE_PERCENT * burnable.flammability then
            burnable:Ignite(nil, attacker)
        end
    end)
    local burnable, fueled = inst:AddComponent("burnable"), inst:AddComponent("fueled")
    burnable.canlight = false
    fueled:InitializeFuelLevel(TUNING.TORCH_FUEL)
    fueled:SetFirstPeriod(TUNING.TURNON_FUELED_CONSUMPTION, TUNING.TURNON_FULL_FUELED_CONSUMPTION)
    fueled:SetDepletedFn(inst.Remove)
    require("gameonly/parts").of_prefab(inst, "torch", { components = "complexprojectile" })
end

return items({
    axe = tool("axe", "AXE", "CHOP", { "sharp", "possessable_axe" }),
    goldenaxe = tool("goldenaxe", "AXE", "CHOP", { "sharp", "possessable_axe" }),
    pickaxe = tool("pickaxe", "PICKAXE", "MINE", { "sharp" }),
    goldenpickaxe = tool("goldenpickaxe", "PICKAXE", "MINE", { "sharp" }),
    shovel = tool("shovel", "SHOVEL", "DIG"),
    goldenshovel = tool("goldenshovel", "SHOVEL", "DIG"),
    hammer = tool("hammer", "HAMMER", "HAMMER", { "hammer" }),
    spear = {
        look = { "spear", "swap_spear" }, tags = { "sharp", "pointy" },
        setup = function(inst) arm(inst, "spear", TUNING.SPEAR_DAMAGE, TUNING.SPEAR_USES) end,
    },
    torch = {
        look = { "torch", "swap_torch" }, setup = torch,
        tags = { "wildfireprotected", "projectile", "complexprojectile", "special_action_toss", "keep_equip_toss" },
        with = { lighter = {}, waterproofer = { effectiveness = TUNING.WATERPROOFNESS_SMALL } },
    },
    armorwood = suit("armor_wood", "wood", "ARMORWOOD"),
    armorgrass = suit("armor_grass", "grass", "ARMORGRASS"),
    footballhat = {
        look = { "footballhat", "hat_football", "anim" }, tags = { "hat" }, setup = helmet,
        with = { tradable = {}, waterproofer = { effectiveness = TUNING.WATERPROOFNESS_SMALL } },
    },
    backpack = { look = { "backpack1", "swap_backpack", "anim" }, tags = { "backpack" }, burns = 10, setup = backpack },
})
