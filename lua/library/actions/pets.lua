local State = require("actions/state")
local part = State.part

local actions = {}

local function follows(pet, leader)
    local follower = pet.components.follower
    return follower ~= nil and follower:GetLeader() == leader
end

local function nearest(entity, range, tag)
    local x, y, z = entity.Transform:GetWorldPosition()
    return TheSim:FindEntities(x, y, z, range, { tag })[1]
end

actions.PET = {
    fn = function(act)
        local doer, pet = act.doer, act.target
        if pet == nil then return end
        if doer.components.petleash and pet.components.crittertraits then pet.components.crittertraits:OnPet(doer) end
        if pet.components.kitcoon then pet:PushEvent("on_petted", { doer = doer }) end
        return true
    end,
}
actions.ABANDON = {
    rmb = true,
    fn = function(act)
        local doer, pet, leash = act.doer, act.target, act.doer.components.petleash
        if leash and pet.components.crittertraits then
            local builder = doer.components.builder
            local at_den = builder and builder.accessible_tech_trees.ORPHANAGE > 0 or nearest(doer, 10, "critterlab")
            if not at_den then return false end
            leash:DespawnPet(pet)
            return true
        end
        if not follows(pet, doer) then return end
        pet.components.follower:StopFollowing()
        return true
    end,
}
actions.RETURN_FOLLOWER = {
    fn = function(act)
        local doer, kitcoon = act.doer, act.target
        if not (kitcoon and follows(kitcoon, doer) and doer:HasTag("near_kitcoonden")) then return end
        local den = nearest(kitcoon, TUNING.KITCOON_NEAR_DEN_DIST, "kitcoonden")
        if den then den.components.kitcoonden:AddKitcoon(kitcoon, doer) end
        return den ~= nil
    end,
}
actions.TRANSFER_CRITTER = {
    invalid_hold_action = true,
    fn = function(act)
        local doer, pet, leash = act.doer, act.target, act.doer.components.petleash
        if not (leash and pet.components.crittertraits) then return end
        local hermit = FindEntity(doer, 10, nil, { "hermitcrab", "character" })
        local new_leash = part(hermit, "petleash")
        if new_leash == nil or new_leash:IsFull() then return false end
        leash:DetachPet(pet)
        if not new_leash:AttachPet(pet) then
            leash:AttachPet(pet)
            return false
        end
        pet.components.crittertraits:OnPet(doer)
        hermit:PushEvent("adopted_critter", { critter = pet })
        return true
    end,
}

actions.BEDAZZLE = {
    fn = function(act)
        local bedazzler = act.invobject.components.bedazzler
        local can, reason = bedazzler:CanBedazzle(act.target)
        if not can then return false, reason end
        bedazzler:Bedazzle(act.target)
        return true
    end,
}
actions.HERD_FOLLOWERS = {
    mount_valid = true,
    fn = function(act)
        local herder = act.invobject.components.followerherder
        local can, reason = herder:CanHerd(act.doer)
        if not can then return false, reason end
        herder:Herd(act.doer)
        return true
    end,
}
actions.REPEL = {
    mount_valid = true,
    fn = function(act)
        local repellent = act.invobject.components.repellent
        if repellent then repellent:Repel(act.doer) end
        return repellent ~= nil
    end,
}
actions.MUTATE_SPIDER = {
    priority = 2,
    fn = function(act)
        local mutator = act.invobject.components.spidermutator
        if not mutator:CanMutate(act.target) then return false, "SAMETYPE" end
        mutator:Mutate(act.target, false, act.doer)
        return true
    end,
}

return actions
