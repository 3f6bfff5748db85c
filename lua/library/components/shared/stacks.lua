-- Treats any item as a stack: one without `stackable` is a stack of one.
local Stacks = {}

---@param item table
---@return integer
function Stacks.size(item)
    local stackable = item.components.stackable
    return stackable and stackable:StackSize() or 1
end

---@return boolean
function Stacks.alike(a, b)
    return a.prefab == b.prefab and a.skinname == b.skinname
end

---Whether some of `item` would go onto `pile`.
---@param pile table?
---@param item table
---@return boolean
function Stacks.has_room(pile, item)
    local stackable = pile and pile.components.stackable
    return stackable ~= nil and Stacks.alike(pile, item) and not stackable:IsFull()
end

---Splits off up to `count`; an item that is not more than that is returned itself.
---@param item table
---@param count integer?
---@return table
function Stacks.split(item, count)
    local stackable = item.components.stackable
    return stackable and stackable:Get(count) or item
end

---The most that one ordinary slot holds, even while the item lies in a container without limits.
---@param item table
---@return integer
function Stacks.limit(item)
    local stackable = item.components.stackable
    return stackable and (stackable.originalmaxsize or stackable.maxsize) or 1
end

---Adds up the stacks in `items` that pass `test`.
---@param items table<any, table>
---@param test fun(item: table): any
---@return integer
function Stacks.count(items, test)
    local total = 0
    for _, item in pairs(items) do
        if test(item) then total = total + Stacks.size(item) end
    end
    return total
end

---Picks `amount` from the listed stacks, in order.
---@param items table[]
---@param amount integer
---@return table<table, integer> taken how many of each stack
function Stacks.allot(items, amount)
    local taken = {}
    for _, item in ipairs(items) do
        taken[item] = item.components.stackable and math.min(amount, Stacks.size(item)) or 1
        amount = amount - taken[item]
        if amount <= 0 then break end
    end
    return taken
end

---Sorts a list so that small stacks are used up first; equal ones keep their order.
---@param items table[]
---@return table[]
function Stacks.smallest_first(items)
    local place = {}
    for i, item in ipairs(items) do place[item] = i end
    table.sort(items, function(a, b)
        local difference = Stacks.size(a) - Stacks.size(b)
        if difference ~= 0 then return difference < 0 end
        return place[a] < place[b]
    end)
    return items
end

return Stacks
