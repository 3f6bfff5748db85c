local function around(inst, radius, musttags, canttags, oneoftags)
    local x, y, z = inst.Transform:GetWorldPosition()
    return TheSim:FindEntities(x, y, z, radius, musttags, canttags, oneoftags)
end

---The nearest other visible entity that passes the tags and the test.
---@param inst EntityScript?
---@param radius number
---@param fn? fun(candidate: EntityScript, inst: EntityScript): any
---@param musttags? string[]
---@param canttags? string[]
---@param mustoneoftags? string[]
---@return EntityScript?
function FindEntity(inst, radius, fn, musttags, canttags, mustoneoftags)
    if inst == nil or not inst:IsValid() then return end
    local found = around(inst, radius, musttags, canttags, mustoneoftags)
    for i = 1, #found do
        local other = found[i]
        if other ~= inst and other.entity:IsVisible() and (fn == nil or fn(other, inst)) then return other end
    end
end

---@return EntityScript? closest, number? distancesq
function FindClosestEntity(inst, radius, ignoreheight, musttags, canttags, mustoneoftags, fn)
    if inst == nil or not inst:IsValid() then return end
    local x, y, z = inst.Transform:GetWorldPosition()
    local found = TheSim:FindEntities(x, ignoreheight and 0 or y, z, radius, musttags, canttags, mustoneoftags)
    local closest, least
    for _, other in ipairs(found) do
        local eligible = other ~= inst and other.entity:IsVisible() and not IsEntityDeadOrGhost(other)
        local distance = eligible and (fn == nil or fn(other, inst)) and other:GetDistanceSqToPoint(x, y, z)
        if distance and distance < (least or radius * radius) then closest, least = other, distance end
    end
    return closest, least
end

local function tagged(tag, inst, radius)
    return around(inst, radius, type(tag) == "string" and { tag } or tag)
end

---@type fun(tag: string|string[], inst: EntityScript, radius: number): EntityScript?
function GetClosestInstWithTag(tag, inst, radius)
    local found = tagged(tag, inst, radius)
    return found[1] ~= inst and found[1] or found[2]
end

---@type fun(tag: string|string[], inst: EntityScript, radius: number): EntityScript?
function GetRandomInstWithTag(tag, inst, radius)
    return GetRandomItem(tagged(tag, inst, radius))
end

---@type fun(tag: string|string[], inst: EntityScript, radius: number)
function DeleteCloseEntsWithTag(tag, inst, radius)
    for _, other in ipairs(tagged(tag, inst, radius)) do
        other:Remove()
    end
end

local PICKUP_ONE_OF = { "_inventoryitem", "pickable" }
local NEVER_PICKED_UP = { "INLIMBO", "NOCLICK", "irreplaceable", "knockbackdelayinteraction", "event_trigger",
    "minesprung", "mineactive", "catchable", "fire", "light", "spider", "cursed", "paired", "bundle", "heatrock",
    "deploykititem", "boatbuilder", "singingshell", "archive_lockbox", "simplebook", "furnituredecor", "flower",
    "gemsocket", "structure", "donotautopick" }

local function is_loose_item(item, inventory)
    local held, bait = item.components.inventoryitem, item.components.bait
    return held and held.canbepickedup and held.cangoincontainer and not held:IsHeld()
        and not item.components.container and not (bait and bait.trap) and inventory:CanAcceptCount(item, 1) > 0
end

---An item on the ground that the owner has room for, or a plant to pick.
---@return EntityScript? item, boolean? ispickable
function FindPickupableItem(owner, radius, furthestfirst, position, ignored, only, pickables, worker, filter, into)
    local inventory = owner and (into or owner.components.inventory)
    if not inventory then return nil end
    local x, y, z = (position or owner:GetPosition()):Get()
    local found = TheSim:FindEntities(x, y, z, radius, nil, NEVER_PICKED_UP, PICKUP_ONE_OF)
    for _, item in (furthestfirst and ipairs_reverse or ipairs)(found) do
        local plant = pickables and item:HasTag("pickable") and item.components.pickable
        local claim, burnable = ignored and ignored[item], item.components.burnable
        if (plant or is_loose_item(item, inventory))
            and not (claim and claim.worker ~= worker)
            and not (burnable and (burnable:IsBurning() or burnable:IsSmoldering()))
            and (not only or only[plant and plant.product or item.prefab])
            and (not filter or filter(worker, item, owner))
        then
            return item, plant and true or false
        end
    end
    return nil, nil
end
