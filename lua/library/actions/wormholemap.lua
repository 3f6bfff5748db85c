-- Choosing a wormhole's exit on the map, which Winona can do through Charlie's residue.
local Wormholemap = {}

local function near(point, tags)
    return TheSim:FindEntities(point.x, point.y, point.z, TUNING.SKILLS.WINONA.WORMHOLE_DETECTION_RADIUS, tags)
end

local function find_residue(act)
    local doer = act.doer
    if act.invobject or not CLOSEINSPECTORUTIL.CanCloseInspect(doer, act.target or act:GetActionPoint()) then return end
    if act.maptarget then return act.maptarget.prefab == "charlieresidue" and act.maptarget end
    local inspector = doer.components.roseinspectableuser
    return inspector and inspector.residue
end

---@param act BufferedAction
---@param point Vector3
---@return BufferedAction?
function Wormholemap.remap(act, point)
    local residue = find_residue(act)
    if not (residue and residue:IsValid()) then return nil end
    local entrance = residue:GetTarget():GetPosition()
    if residue:GetMapActionContext() ~= CHARLIERESIDUE_MAP_ACTIONS.WORMHOLE then return nil end
    for _, icon in ipairs(near(point, { "CLASSIFIED", "globalmapicon", "wormholetrackericon" })) do
        local exit = icon:GetPosition()
        if exit.x ~= entrance.x and exit.z ~= entrance.z then
            return BufferedAction(act.doer, residue, ACTIONS.JUMPIN_MAP, nil, point)
        end
    end
end

local function choose_exit(entrance, point, tag)
    for _, exit in ipairs(near(point, { tag })) do
        if exit.components.teleporter and exit ~= entrance then return exit end
    end
    return entrance
end

--- Jumps into `entrance`, to come out of the like of it that is nearest to the action's point.
---@param act BufferedAction
---@param entrance EntityScript
---@return boolean jumped
function Wormholemap.jump(act, entrance)
    local tag = entrance:HasTag("wormhole") and "wormhole"
        or entrance.prefab == "tentacle_pillar_hole" and "tentacle_pillar"
    if not tag then
        DecayCharlieResidueAndGoOnCooldownIfItExists(act.doer)
        return false
    end
    local exit = choose_exit(entrance, act:GetActionPoint(), tag)
    act.doer.sg:GoToState("jumpin", { teleporter = entrance, teleporterexit = exit })
    DecayCharlieResidueIfItExists(act.doer)
    return true
end

return Wormholemap
