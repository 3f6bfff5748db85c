---An event that the server pushes to every client, on a net_bool that is made dirty each time.
---@class net_event
net_event = Class(function(self, guid, event)
    self._bool = net_bool(guid, event, event)
end)

function net_event:push()
    self._bool:set_local(true)
    self._bool:set(true)
end

---The smallest kind of net variable that holds `count`.
---@param count integer
---@return function?
function GetIdealUnsignedNetVarForCount(count)
    return count < 2 ^ 3 and net_tinybyte
        or count < 2 ^ 6 and net_smallbyte
        or count < 2 ^ 8 and net_byte
        or count < 2 ^ 16 and net_ushortint
        or count < 2 ^ 32 and net_uint
        or nil
end
