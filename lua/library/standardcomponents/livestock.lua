-- Small creatures that starve in a pocket, and creatures that leave certain attackers alone.
local Kit = require("util/componentkit")

local function starve(inst)
    local owner = inst.components.inventoryitem.owner
    if not owner then return end
    local holder = owner.components.inventory or owner.components.container
    local loot, count = {}, GetStackSize(inst)
    inst.components.inventoryitem:RemoveFromOwner(true)
    for _ = 1, holder and inst.components.lootdropper and count or 0 do
        for _, prefab in pairs(inst.components.lootdropper:GenerateLoot()) do loot[#loot + 1] = prefab end
    end
    inst:Remove()
    for _, prefab in ipairs(loot) do holder:GiveItem(SpawnPrefab(prefab)) end
end

function MakeSmallPerishableCreaturePristine(inst) inst:AddTag("show_spoilage") end

local function make_perishable(inst, starvetime, always, oninventory, ondropped)
    MakeSmallPerishableCreaturePristine(inst)
    local perishable, item = inst:AddComponent("perishable"), inst.components.inventoryitem
    perishable:SetPerishTime(starvetime)
    perishable:SetOnPerishFn(starve)
    if always then perishable:StartPerishing() else perishable:StopPerishing() end
    item:SetOnPutInInventoryFn(function(_, owner)
        if not always then inst.components.perishable:StartPerishing() end
        Kit.call(oninventory, inst, owner)
    end)
    item:SetOnDroppedFn(function()
        if not always then inst.components.perishable:StopPerishing() end
        Kit.call(ondropped, inst)
    end)
end

function MakeSmallPerishableCreature(inst, starvetime, oninventory, ondropped)
    make_perishable(inst, starvetime, false, oninventory, ondropped)
end

function MakeSmallPerishableCreatureAlwaysPerishing(inst, starvetime, oninventory, ondropped)
    make_perishable(inst, starvetime, true, oninventory, ondropped)
end

function MakeFeedableSmallLivestockPristine(inst)
    MakeSmallPerishableCreaturePristine(inst)
    inst:AddTag("small_livestock")
end

local function refresh(inst) Kit.tell(inst, "perishable", "SetPercent", 1) end

function MakeFeedableSmallLivestock(inst, starvetime, oninventory, ondropped)
    MakeFeedableSmallLivestockPristine(inst)
    local eater = inst.components.eater or inst:AddComponent("eater")
    eater:SetOnEatFn(refresh)
    MakeSmallPerishableCreature(inst, starvetime, oninventory, ondropped)
end

MakeFeedablePetPristine = MakeFeedableSmallLivestockPristine
MakeFeedablePet = MakeFeedableSmallLivestock

local function stop_targeting(inst, attacker)
    if Kit.tell(inst, "combat", "TargetIs", attacker) then inst.components.combat:DropTarget() end
end

---@return boolean prevented whether the attacker, or whoever cast it, has the tag
function PreventTargetingOnAttacked(inst, attacker, tag)
    local caster = attacker.WINDSTAFF_CASTER
    if attacker:HasTag(tag) then
        stop_targeting(inst, attacker)
    elseif caster and caster:IsValid() and caster:HasTag(tag) then
        inst:DoTaskInTime(0, stop_targeting, caster)
    else
        return false
    end
    return true
end
