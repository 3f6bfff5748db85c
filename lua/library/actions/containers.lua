local Labels, State, Steps = require("actions/labels"), require("actions/state"), require("actions/steps")
local why_barred = require("actions/access")
local part, says = State.part, State.says

local actions = {}

--- The entity whose container is meant, and the proxy that stands for it, if any.
local function resolve(entity, doer)
    local proxy = entity.components.container_proxy
    local master = proxy and proxy:GetMaster()
    entity = master or entity
    if entity.components.container == nil and entity == doer and entity.components.rider then
        entity = entity.components.rider:GetMount()
    end
    return part(entity, "container") and entity, master and proxy
end

--- Puts a carried container on the ground. Returns false when the doer cannot get at it.
local function set_down(box, owner, doer)
    if owner == doer then
        owner.components.inventory:DropItem(box, true, true)
    elseif owner:HasTag("pocketdimension_container") then
        local inventory = doer.components.inventory
        local portal = inventory and inventory:GetOpenContainerProxyFor(owner) or doer
        owner.components.container:DropItemAt(box, portal.Transform:GetWorldPosition())
    elseif says(owner, "container", "IsOpenedBy", doer) then
        owner.components.container:DropItem(box)
    else
        return false
    end
    return true
end

local function open(box, proxy, doer, seen)
    local item = box.components.inventoryitem
    local owner = item and item:GetGrandOwner()
    local rideable = part(owner, "rideable")
    local carrier = rideable and rideable:GetRider() == doer and doer or owner
    if owner and (box.components.container.droponopen or box.components.quagmire_stewer) then
        local stays = carrier:HasTag("player") and box:HasTag("portablestorage")
        if not stays and not set_down(box, owner, doer) then return end
    end
    -- In the dark, only what one carries can be opened.
    if carrier ~= doer and not CanEntitySeeTarget(doer, seen) then return end
    doer:PushEvent("opencontainer", { container = box })
    local opener = proxy or box.components.container
    opener:Open(doer)
end

local function is_open_for(entity, doer)
    local container = entity.components.container_proxy or entity.replica.container
    if container == nil and entity == doer then container = entity.replica.rider:GetMount().replica.container end
    return container ~= nil and container:IsOpenedBy(doer)
end

actions.RUMMAGE = {
    priority = -1, mount_valid = true,
    strfn = function(act)
        local entity = act.target or act.invobject
        if entity and is_open_for(entity, act.doer) then return "CLOSE" end
        return act.target and Labels.first(act.target, { "decoratable", "DECORATE", "unwrappable", "PEEK" })
    end,
    fn = function(act)
        local doer, entity = act.doer, act.target or act.invobject
        if entity == nil then return end
        local box, proxy = resolve(entity, doer)
        if not box then return end
        local container = box.components.container
        local opener = proxy or container
        if opener:IsOpenedBy(doer) then
            opener:Close(doer)
            doer:PushEvent("closecontainer", { container = box })
            return true
        end
        local reason = why_barred(box, doer) or not (container:IsOpenedBy(doer) or container:CanOpen()) and "INUSE"
        if reason then return false, reason end
        if not container.canbeopened or proxy and not proxy:CanBeOpened() then return end
        open(box, proxy, doer, proxy and entity or box)
        return true
    end,
}
actions.EMPTY_CONTAINER = {
    fn = function(act)
        local workable = act.target.components.container and act.target.components.workable
        if workable == nil then return end
        if workable.onwork then workable.onwork(act.target, act.doer) end
        return true
    end,
}
actions.ACTIVATE_CONTAINER = {
    priority = 1, mount_valid = true,
    fn = function(act)
        local target = act.target
        if target.cookbuttonfn == nil then return end
        if says(target, "container", "IsOpenedByOthers", act.doer) then return false, "INUSE" end
        target:cookbuttonfn()
        return true
    end,
}
actions.INCINERATE = {
    priority = 1, mount_valid = true,
    fn = function(act)
        local incinerator = act.target.components.incinerator
        if incinerator == nil then return false end
        return incinerator:Incinerate(act.doer)
    end,
}

actions.BUNDLE = {
    priority = 2, rmb = true,
    fn = function(act)
        local doer, wrap = act.doer, act.invobject or act.target
        if not (wrap and says(doer, "bundler", "CanStartBundling")) then return end
        if not CanEntitySeeTarget(doer, doer) then return true end
        return doer.components.bundler:StartBundling(wrap)
    end,
}
actions.WRAPBUNDLE = {
    instant = true,
    fn = function(act)
        if not says(act.doer, "bundler", "IsBundling", act.target) then return end
        local contents = act.target.components.container
        if contents and not contents:IsEmpty() then return act.doer.components.bundler:FinishBundling() end
        Steps.explain(act.doer, "WRAPBUNDLE", "EMPTY")
        return true
    end,
}
actions.UNWRAP = {
    priority = 2, rmb = true,
    fn = function(act)
        local bundle = part(act.target or act.invobject, "unwrappable")
        if not (bundle and bundle.canbeunwrapped) then return end
        bundle:Unwrap(act.doer)
        return true
    end,
}
actions.PEEKBUNDLE = {
    priority = 2, rmb = true,
    fn = function(act)
        local doer, bundle = act.doer, part(act.target, "unwrappable")
        if not (bundle and bundle.canbeunwrapped and act.target:HasTag("canpeek")) then return end
        if act.target:HasAnyTag("smolder", "fire") or not says(doer, "bundler", "CanStartBundling") then return end
        local inventory = doer.components.inventory
        if act.invobject and inventory then inventory:ReturnActiveActionItem(act.invobject) end
        return bundle:PeekInContainer(doer)
    end,
}
actions.BREAK = {
    priority = 2, rmb = true,
    strfn = function(act)
        local entity = act.target or act.invobject
        return entity and Labels.first(entity, { "pickapart", "PICKAPART" })
    end,
}

return actions
