---Keeps the latest `maxlen` entries.
---@class RingBuffer
RingBuffer = Class(function(self, maxlen)
    self.maxlen = type(maxlen) == "number" and maxlen >= 1 and maxlen or 10
    self:Clear()
end)

function RingBuffer:Clear()
    self.buffer, self.entries, self.pos = {}, 0, 0
end

---@param entry any
function RingBuffer:Add(entry)
    self.pos = self.pos % self.maxlen + 1
    self.buffer[self.pos] = entry
    self.entries = math.min(self.entries + 1, self.maxlen)
end

---@param index integer 1 is the oldest
---@return any
function RingBuffer:Get(index)
    if index < 1 or index > self.entries then return nil end
    return self.buffer[(self.pos - self.entries + index - 1) % self.maxlen + 1]
end

---@return any[]
function RingBuffer:GetBuffer()
    assert(self.entries == 0, "as in the game, only an empty RingBuffer can be listed or resized")
    return {}
end

---@param size integer
function RingBuffer:Resize(size)
    self.buffer, self.pos = self:GetBuffer(), 0
    self.maxlen = type(size) == "number" and math.max(size, 1) or 1
end

---@class LinkedList
LinkedList = Class(function() end)

local function unlink(list, node)
    if node._prev then node._prev._next = node._next else list._head = node._next end
    if node._next then node._next._prev = node._prev else list._tail = node._prev end
end

---@generic T
---@param value T
---@return T
function LinkedList:Append(value)
    local node = { data = value, _prev = self._tail }
    if self._tail then self._tail._next = node else self._head = node end
    self._tail = node
    return value
end

---@param value any
---@return boolean found
function LinkedList:Remove(value)
    local node = self._head
    while node and node.data ~= value do
        node = node._next
    end
    if node then unlink(self, node) end
    return node ~= nil
end

---@return any
function LinkedList:Head() return self._head and self._head.data or nil end
---@return any
function LinkedList:Tail() return self._tail and self._tail.data or nil end

function LinkedList:Clear()
    self._head, self._tail = nil, nil
end

---@return integer
function LinkedList:Count()
    local count, node = 0, self._head
    while node and node.data do
        count, node = count + 1, node._next
    end
    return count
end

---@return { Next: function, Current: function, RemoveCurrent: function }
function LinkedList:Iterator()
    local list, node = self, nil
    local iterator = { _list = self }
    function iterator.Current() return node and node.data or nil end
    function iterator.Next()
        if node then node = node._next else node = list._head end
        return iterator.Current()
    end
    function iterator.RemoveCurrent() unlink(list, node) end
    return iterator
end
