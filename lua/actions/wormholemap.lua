-- Choosing a wormhole's exit on the map, which Winona can do through Charlie's residue.
local wormholemap = {}

local EXIT_ICONS = { "CLASSIFIED", "globalmapicon", "wormholetrackericon" }

local function find_residue(act)
    local doer, residue = act.doer, act.maptarget
    if act.invobject or not CLOSEINSPECTORUTIL.CanCloseInspect(doer, act.target or act:GetActionPoint()) then return end
    residue = residue or doer.components.roseinspectableuser and doer.components.roseinspectableuser.residue
    return residue and residue:IsValid() and residue.prefab == "charlieresidue" and residue
end

---@param act BufferedAction
---@param point Vector3
---@return BufferedAction?
function wormholemap.remap(act, point)
    local residue = find_residue(act)
    if not residue then return nil end
    local entrance = residue:GetTarget():GetPosition()
    if residue:GetMapActionContext() ~= CHARLIERESIDUE_MAP_ACTIONS.WORMHOLE then return nil end
    local radius = TUNING.SKILLS.WINONA.WORMHOLE_DETECTION_RADIUS
    for _, icon in ipairs(TheSim:FindEntities(point.x, point.y, point.z, radius, EXIT_ICONS)) do
        local exit = icon:GetPosition()
        if exit.x ~= entrance.x and exit.z ~= entrance.z then
            return BufferedAction(act.doer, residue, ACTIONS.JUMPIN_MAP, nil, point)
        end
    end
end

return wormholemap
