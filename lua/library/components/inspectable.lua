local Kit = require("util/componentkit")

---@class Inspectable
---@field getstatus? fun(inst, viewer): string?
---@field descriptionfn? fun(inst, viewer): string?
---@field getspecialdescription? fun(inst, viewer): string?
local Inspectable = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("inspectable")
end)

Kit.setters(Inspectable, { SetDescription = "description", SetNameOverride = "nameoverride" })

function Inspectable:OnRemoveFromEntity() self.inst:RemoveTag("inspectable") end
function Inspectable:RecordViews(state) self.recordview = state ~= false end

local STATUSES = {
    { "DEAD", "health", "IsDead" }, { "SLEEPING", "sleeper", "IsAsleep" }, { "BURNING", "burnable", "IsBurning" },
    { "DISEASED", "diseaseable", "IsDiseased" }, { "WITHERED", "witherable", "IsWithered", needs = "pickable" },
    { "BARREN", "pickable", "IsBarren" }, { "PICKED", "pickable", "CanBePicked", negated = true },
    { "HELD", "inventoryitem", "IsHeld" }, { "OCCUPIED", "occupiable", "IsOccupied" },
}

---@return string? status a key of the entity's DESCRIBE strings
function Inspectable:GetStatus(viewer)
    local inst = self.inst
    if inst == viewer then return end
    local own = Kit.call(self.getstatus, inst, viewer)
    if own then return own end
    for _, status in ipairs(STATUSES) do
        local applies = inst.components[status[2]] and inst.components[status.needs or status[2]]
        if applies and (not Kit.tell(inst, status[2], status[3])) == (status.negated == true) then return status[1] end
    end
    return inst:HasTag("burnt") and "BURNT" or nil
end

local function is_in_open_pocket_dimension(inst, viewer)
    local owner = inst.components.inventoryitem and inst.components.inventoryitem.owner
    return owner and owner:HasTag("pocketdimension_container") and Kit.tell(owner, "container", "IsOpenedBy", viewer)
end

---@return string? description, any filter_context, any author
function Inspectable:GetDescription(viewer)
    local inst = self.inst
    if inst == viewer then return end
    if not CanEntitySeeTarget(viewer, inst) and not is_in_open_pocket_dimension(inst, viewer) then
        return GetString(viewer, "DESCRIBE_TOODARK")
    end
    local text, context, author = self.description, nil, nil
    if self.getspecialdescription then
        text, context, author = self.getspecialdescription(inst, viewer)
    elseif self.descriptionfn then
        text = self.descriptionfn(inst, viewer)
    end

    if text == nil or viewer:HasTag("playerghost") or viewer:HasTag("mime") then
        return GetDescription(viewer, inst, self:GetStatus(viewer)), nil, nil
    end
    if Kit.tell(inst, "burnable", "IsSmoldering") then return GetString(viewer, "DESCRIBE_SMOLDERING") end
    return text, context, author
end

return Inspectable
