-- The Gorge (quagmire) game mode.
local Reach, State = require("actions/reach"), require("actions/state")
local part, says = State.part, State.says

local actions = {}

actions.INSTALL = {
    fn = function(act)
        local item, site = act.invobject, act.target
        if not (item and site) then return end
        local installable = item.components.quagmire_installable
        if installable and installable.installprefab and says(site, "quagmire_installations", "IsEnabled") then
            local fixture = SpawnPrefab(installable.installprefab)
            if fixture == nil then return end
            item:Remove()
            site.components.quagmire_installations:Install(fixture)
            return true
        end
        if site.components.quagmire_saltpond and says(item, "quagmire_saltextractor", "DoInstall", site) then
            item:Remove()
            return true
        end
    end,
}
actions.TAPTREE = {
    priority = 1, rmb = true,
    strfn = function(act) return not act.target:HasTag("tappable") and "UNTAP" or nil end,
    fn = function(act)
        local tree = part(act.target, "quagmire_tappable")
        if tree and tree:IsTapped() then
            tree:UninstallTap(act.doer)
        elseif tree and part(act.invobject, "quagmire_tapper") then
            tree:InstallTap(act.doer, act.invobject)
        else
            return
        end
        return true
    end,
}
actions.SLAUGHTER = {
    canforce = true,
    rangecheckfn = Reach.default,
    stroverridefn = function(act)
        local knife = act.invobject
        return knife and knife.GetSlaughterActionString and knife:GetSlaughterActionString(act.target) or nil
    end,
    fn = function(act)
        local doer, animal, knife = act.doer, act.target, act.invobject.components.quagmire_slaughtertool
        if not (knife and act.invobject:IsValid() and doer:IsValid()) then return end
        if animal == nil then return false, "TOOFAR" end
        if not (animal:IsValid() and animal:HasTag("canbeslaughtered")) then return false end
        if not (animal:IsInLimbo() or doer:IsNear(animal, 2)) then return false, "TOOFAR" end
        local health = animal.components.health
        if health == nil or health:IsDead() then return end
        knife:Slaughter(doer, animal)
        return true
    end,
}

--- Replaces a carried dish by a fresh copy, as fresh as it was, so that its inventory image changes.
local function remake(dish, before_spawning)
    local perishable = dish.components.perishable
    local prefab, freshness = dish.prefab, perishable and perishable:GetPercent()
    dish:Remove()
    if before_spawning then before_spawning:Remove() end
    local copy = SpawnPrefab(prefab)
    if freshness then copy.components.perishable:SetPercent(freshness) end
    return copy
end

actions.SALT = {
    fn = function(act)
        local dish, salt = act.target, act.invobject
        if part(dish, "quagmire_saltable") == nil then return end
        if salt.components.stackable then salt = salt.components.stackable:Get() end
        salt:Remove()
        local carrier = dish.components.inventoryitem:GetGrandOwner()
        if carrier == nil then
            dish.components.quagmire_saltable:Salt(1)
            return true
        end
        local storage, plating = State.storage_of(carrier), dish.components.quagmire_replatable
        local slot, dishtype = storage:GetItemSlot(dish), plating and plating.dishtype
        local copy = remake(dish)
        if dishtype then copy.components.quagmire_replatable:Replate(dishtype, true) end
        copy.components.quagmire_saltable:Salt(1, true)
        storage:GiveItem(copy, slot, carrier:GetPosition())
        return true
    end,
}

local function either(act, name)
    return part(act.target, name) or part(act.invobject, name)
end

local function replate_carried(act, dish, plate, dishtype, storage, carrier)
    local plate_holder = plate.components.inventoryitem.owner
    if plate_holder == nil then
        storage:DropItem(dish, true, false, plate:GetPosition())
        plate:Remove()
        return false
    end
    local replaced = dish
    if act.invobject == dish then
        replaced, carrier, storage = plate, plate_holder, State.storage_of(plate_holder)
    end
    local slot, salted = storage:GetItemSlot(replaced), dish:HasTag("quagmire_salted")
    local copy = remake(dish, plate)
    if salted then copy.components.quagmire_saltable:Salt(0, true) end
    copy.components.quagmire_replatable:Replate(dishtype, true, act.doer)
    storage:GiveItem(copy, slot, carrier:GetPosition())
    return true
end

local function is_food(entity)
    return entity ~= nil and entity:HasTag("quagmire_replatable")
end

actions.REPLATE = {
    stroverridefn = function(act)
        local plate = is_food(act.target) and act.target or is_food(act.invobject) and act.invobject
        -- quagmire_plate_silver is named after quagmire_plate.
        local kind_end = plate and plate.prefab:find("_", #"quagmire_plate_", true)
        local name = kind_end and STRINGS.NAMES[plate.prefab:sub(1, kind_end - 1):upper()]
        return name and subfmt(STRINGS.ACTIONS.REPLATE.FMT, { dish = name }) or nil
    end,
    fn = function(act)
        if not (act.target and act.invobject) then return end
        local replater, replatable = either(act, "quagmire_replater"), either(act, "quagmire_replatable")
        if not (replater and replatable) or replater == replatable then return end
        if replater.basedish ~= replatable.basedish then return false, "MISMATCH" end
        local dishtype = replater.dishtype
        if dishtype == replatable.dishtype then return false, "SAMEDISH" end
        local dish, plate = replatable.inst, replater.inst
        local carrier = dish.components.inventoryitem:GetGrandOwner()
        if carrier == nil then
            plate:Remove()
            replatable:Replate(dishtype)
        elseif not replate_carried(act, dish, plate, dishtype, State.storage_of(carrier), carrier) then
            replatable:Replate(dishtype, nil, act.doer)
        end
        return true
    end,
}

return actions
