-- Questions that actions and their collectors ask about places and special equipment.
local Host = require("dstlab/host")

--- The water, such as a hole in the ice, that covers a point on land.
---@param r? number How far to look.
---@return EntityScript?
function FindVirtualOceanEntity(x, y, z, r)
    for _, water in ipairs(TheSim:FindEntities(x, y, z, r or MAX_PHYSICS_RADIUS, { "virtualocean" }, { "INLIMBO" })) do
        local radius = water.Physics and water.Physics:GetRadius()
        if radius and water:GetDistanceSqToPoint(x, y, z) <= radius * radius then return water end
    end
    return nil
end

--- The loose item next to a sign that would be drawn on it.
---@param target EntityScript?
---@param tool EntityScript?
---@return EntityScript?
function FindEntityToDraw(target, tool)
    return FindEntity(target, 1.5, function(item) return item ~= tool end, { "_inventoryitem" },
        { "INLIMBO", "notdrawable" })
end

---@param inst EntityScript
---@return number? x
---@return number? z
function GetWobyCourierChestPosition(inst)
    local commands = inst.woby_commands_classified
    if commands == nil then return nil, nil end
    local x, z = commands.chest_posx:value(), commands.chest_posz:value()
    if x == WOBYCOURIER_NO_CHEST_COORD or z == WOBYCOURIER_NO_CHEST_COORD then return nil, nil end
    return x, z
end

local ISLANDS = { "HermitcrabIsland", "MonkeyIsland", "MoonIsland" }

---@param inst EntityScript
---@return boolean
function IsInValidHermitCrabDecorArea(inst)
    local region = TheWorld.Map:GetTopologyIDAtPoint(inst.Transform:GetWorldPosition()) or ""
    for _, island in ipairs(ISLANDS) do
        if region:find(island, 1, true) then return false end
    end
    return true
end

---@param inst EntityScript
function DecayCharlieResidueIfItExists(inst)
    local inspector = inst.components.roseinspectableuser
    if inspector then inspector:ForceDecayResidue() end
end

---@param inst EntityScript
function DecayCharlieResidueAndGoOnCooldownIfItExists(inst)
    DecayCharlieResidueIfItExists(inst)
    if inst.components.roseinspectableuser then inst.components.roseinspectableuser:GoOnCooldown() end
end

--- Close inspection, through an equipped item with the tag "closeinspector".
CLOSEINSPECTORUTIL = {}

--- Only what stays where it is can be inspected closely.
---@return boolean
function CLOSEINSPECTORUTIL.IsValidTarget(doer, target)
    if target.Physics and target.Physics:GetMass() ~= 0 or target:HasTag("character") then return false end
    if TheWorld.ismastersim then return not (target.components.locomotor or target.components.inventoryitem) end
    return not target:HasAnyTag("locomotor", "_inventoryitem")
end

--- Only a shore where a vine bridge can grow has something to inspect.
---@return boolean
function CLOSEINSPECTORUTIL.IsValidPos(doer, pos)
    if TheWorld.components.vinebridgemanager then Host.unsupported("component", "vinebridgemanager") end
    return false
end

---@param doer EntityScript?
---@param targetorpos EntityScript|Vector3|nil
---@return boolean
function CLOSEINSPECTORUTIL.CanCloseInspect(doer, targetorpos)
    local parts = doer and (TheWorld.ismastersim and doer.components or doer.replica)
    if not (targetorpos and parts and parts.inventory and parts.inventory:EquipHasTag("closeinspector")) then
        return false
    end
    if parts.rider and parts.rider:IsRiding() then return false end
    if targetorpos:is_a(Vector3) then return CLOSEINSPECTORUTIL.IsValidPos(doer, targetorpos) end
    return CLOSEINSPECTORUTIL.IsValidTarget(doer, targetorpos)
end
