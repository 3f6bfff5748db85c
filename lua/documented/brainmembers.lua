-- inst.behaviourtree and the "brain" component: two documented stand-ins for inst:SetBrain.
local warn = require("documented/warn")

local added_nodes = setmetatable({}, { __mode = "k" })

local function brain_of_nodes(nodes)
    local NodeBrain = Class(Brain, function(self, inst) Brain._ctor(self, inst) end)
    function NodeBrain:OnStart()
        self.bt = BT(self.inst, PriorityNode(nodes, 0.5))
    end
    return NodeBrain
end

EntityScript.behaviourtree = {}

--- Gives the node's entity a brain that tries the nodes in the order in which they were added, if it has a
--- place in the world to think in.
---@param name string
---@param node BehaviourNode
function EntityScript.behaviourtree:AddNode(name, node)
    warn("inst.behaviourtree:AddNode", "a Brain whose OnStart builds a BT, and inst:SetBrain")
    local inst = assert(type(node) == "table" and node.inst, "AddNode needs a node that was made for an entity")
    local nodes = added_nodes[inst] or {}
    nodes[#nodes + 1], node.name, added_nodes[inst] = node, name, nodes
    if inst.Transform then inst:SetBrain(brain_of_nodes(nodes)) end
end

-- The last loader, so that a mod's own components/brain.lua comes first.
table.insert(package.loaders, function(module)
    if module == "components/brain" then return function() return require("documented/braincomponent") end end
end)
