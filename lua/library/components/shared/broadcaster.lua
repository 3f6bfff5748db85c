---Declares world events that clients hear too. Each travels in a net variable, so one who joins hears its latest.
---@param inst EntityScript TheWorld.net
---@param events string names, separated by spaces
---@return fun(event: string, data: any) announce for the server
return function(inst, events)
    local latest = {}
    for event in events:gmatch("%S+") do
        latest[event] = net_string(inst.GUID, "world." .. event, event .. "dirty")
        require("components/shared/replica").on_dirty(inst, {
            [event .. "dirty"] = function() TheWorld:PushEvent(event, json.decode(latest[event]:value())[1]) end,
        })
    end
    return function(event, data)
        latest[event]:set(json.encode({ data }))
        TheWorld:PushEvent(event, data)
    end
end
