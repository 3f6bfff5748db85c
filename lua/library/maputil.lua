---@param x number
---@param y number the world's z
---@return table? node the nearest node of the topology that has neighbours
function GetClosestNode(x, y)
    local nearest, least = nil, math.huge
    for _, node in pairs(TheWorld.topology.nodes) do
        local dist_sq = distsq(x, y, node.x, node.y)
        if node.neighbours and node.neighbours[1] and dist_sq < least then nearest, least = node, dist_sq end
    end
    return nearest
end

local function turns_left(a, b, c)
    return (b[1] - a[1]) * (c[2] - a[2]) > (b[2] - a[2]) * (c[1] - a[1])
end

---@param points number[][] sorted in place
---@return number[][] polygon the smallest convex one that holds them all
function convexHull(points)
    table.sort(points, function(a, b) return a[1] < b[1] or a[1] == b[1] and a[2] < b[2] end)
    local hull = {}
    for _, sweep in ipairs({ { 1, #points, 1 }, { #points, 1, -1 } }) do
        local floor = #hull
        for i = sweep[1], sweep[2], sweep[3] do
            while #hull >= floor + 2 and not turns_left(hull[#hull - 1], hull[#hull], points[i]) do
                table.remove(hull)
            end
            table.insert(hull, points[i])
        end
        table.remove(hull)
    end
    return hull
end

--- Up to `numnodes` connected nodes, grown at random from `node`.
---@param node table
---@param numnodes integer
---@return table[]
function GrabSubGraphAroundNode(node, numnodes)
    local chosen, frontier, seen = {}, { node }, { [node] = true }
    while frontier[1] and #chosen < numnodes do
        local picked = table.remove(frontier, math.random(#frontier))
        table.insert(chosen, picked)
        for _, index in ipairs(picked.neighbours) do
            local neighbour = TheWorld.topology.nodes[index]
            if not seen[neighbour] then table.insert(frontier, neighbour) end
            seen[neighbour] = true
        end
    end
    return chosen
end
