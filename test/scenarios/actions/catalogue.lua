-- Each action's code, properties, functions and label keys, and what the Action constructor keeps.
local show = require("support/show")

local function shape(label)
    if type(label) == "string" then return label == "ACTION" and label or (label:match("%b{}") or "text") end
    local keys = {}
    for key, text in pairs(label) do keys[key] = shape(text) end
    return keys
end

for code, id in ipairs(ACTION_IDS) do
    local action, facts = ACTIONS[id], {}
    assert(ACTIONS_BY_ACTION_CODE[code] == action and action.code == code and action.id == id)
    for key, value in pairs(action) do facts[key] = value or nil end
    facts.id, facts.str, facts.remap = nil, shape(action.str), ACTIONS_MAP_REMAP[code]
    show(id, facts)
end

show("defaults", Action())
show("default fn", Action({}).fn())
show("everything given", Action(setmetatable({}, { __index = function(_, key) return key end })))
show("range check without canforce", Action({ rangecheckfn = print }).rangecheckfn)
show("positional", Action(1, 2, 3, 4, 5, 6, 7, 8))

MOD_ACTIONS_BY_ACTION_CODE.somemod = { ACTIONS.NUZZLE }
for _, request in ipairs({ { ACTIONS.CHOP.code }, { 1, "somemod" }, { 2, "somemod" }, { 1, "nomod" }, { 9999 }, {} }) do
    SetClientRequestedAction(request[1], request[2])
    show("requested", request, CLIENT_REQUESTED_ACTION and CLIENT_REQUESTED_ACTION.id)
end
SetClientRequestedAction(1)
ClearClientRequestedAction()
show("cleared", CLIENT_REQUESTED_ACTION)
