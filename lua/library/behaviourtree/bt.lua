--- A behaviour tree: `brain.bt`.
---@class BT
---@field inst table
---@field root BehaviourNode
---@overload fun(inst: table, root: BehaviourNode): BT
BT = Class(function(self, inst, root)
    self.inst, self.root = inst, root
end)

--- Visits the tree, records each node's result in `lastresult`, and resets the nodes that have finished.
function BT:Update()
    local root = self.root
    root:Visit()
    root:SaveStatus()
    root:Step()
    self.forceupdate = false
end

function BT:ForceUpdate()
    self.forceupdate = true
end

function BT:Reset()
    self.root:Reset()
end

function BT:Stop()
    self.root:Stop()
end

---@return number? seconds until the tree needs another update
function BT:GetSleepTime()
    return self.forceupdate and 0 or self.root:GetTreeSleepTime()
end

function BT:__tostring()
    return self.root:GetTreeString()
end
