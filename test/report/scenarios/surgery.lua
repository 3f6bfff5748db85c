-- What mods do to the functions and trees that the recorder listens to.
local moody = Lab.spawn("moody", 0, 0)
Lab.run(1)
for _, fn in ipairs({ EntityScript.PushEvent_Internal, BT.Update, BehaviourNode._ctor, PriorityNode.Visit }) do
    local info = debug.getinfo(fn, "Su")
    Lab.out(("%s %d %d"):format(info.what, info.linedefined, info.nups))
end

moody:ListenForEvent("doze", function()
    Lab.out(debug.traceback("dozing"))
    Sleep(0.1)
    Lab.out("woke at " .. GetTick())
end)
moody:StartThread(function() moody:PushEvent("doze") end)
Lab.run(1)

table.insert(moody.brain.bt.root.children, 1, ConditionWaitNode(function() return false end, "Added later"))
Lab.run(1)

Lab.reload(moody)
Lab.run(1)
