-- The Action class and the ACTIONS catalogue. The actions themselves are in actions/, by subject.
require("class")
require("bufferedaction")

local SUBJECTS = {
    "boats", "cannons", "cards", "channeling", "combat", "construction", "containers", "cooking", "courier",
    "creatures", "deploying", "devices", "eating", "farming", "festivals", "fire", "fishing", "gathering", "ghosts",
    "gorge", "gym", "inventory", "learning", "looking", "magic", "pageant", "performing", "pets", "pickup", "repairs",
    "resting", "riding", "slingshots", "soulhop", "storing", "throwing", "trading", "travel", "work",
}

local FLAGS = { "instant", "ghost_exclusive", "mount_valid", "encumbered_valid", "floating_valid", "paused_valid" }
local OPTIONAL = {
    "actionmeter", "arrivedist", "canforce", "closes_map", "customarrivecheck", "disable_platform_hopping", "distance",
    "do_not_locomote", "extra_arrive_dist", "invalid_hold_action", "is_relative_to_platform", "map_action", "map_only",
    "map_works_on_unexplored", "mindistance", "pre_action_cb", "rmb", "show_primary_input_left",
    "show_secondary_input_right", "show_tile_placer_fn", "silent_fail", "silent_generic_fail",
    "skip_locomotor_facing", "theme_music", "theme_music_fn", "tile_placer",
}
-- The constructor ignores these, as the game's does: they are assigned afterwards.
local ASSIGNED = { "fn", "validfn", "strfn", "stroverridefn", "maponly_checkvalidpos_fn" }

---@class Action
---@field id string
---@field code integer What stands for the action in an RPC.
---@field str string|table<string, string> The label, or the labels that `strfn` chooses from.
---@field priority number
---@field distance number?
---@field fn fun(act: BufferedAction): boolean?, string? Does it; returns success, and a reason for failure.
---@field validfn (fun(act: BufferedAction): boolean)?
---@field strfn (fun(act: BufferedAction): string?)?
---@field stroverridefn (fun(act: BufferedAction): string?)?
---@overload fun(data: table?): Action
Action = Class(function(self, data, instant, rmb, _, ghost_valid, ghost_exclusive, canforce, rangecheckfn)
    if data == nil then
        data = {}
    elseif type(data) ~= "table" then
        print("WARNING: Action takes one table, such as Action({ priority = 1 }); its old positional form is retired.")
        data = {
            priority = data, instant = instant, rmb = rmb, canforce = canforce, rangecheckfn = rangecheckfn,
            ghost_valid = ghost_valid, ghost_exclusive = ghost_exclusive,
        }
    end
    for _, flag in ipairs(FLAGS) do self[flag] = data[flag] or false end
    for _, field in ipairs(OPTIONAL) do self[field] = data[field] or nil end
    self.priority = data.priority or 0
    self.ghost_valid = self.ghost_exclusive or data.ghost_valid or false
    self.rangecheckfn = self.canforce and data.rangecheckfn
    self.fn = function() return false end
end)

---@type table<string, Action>
ACTIONS = {}
---@type Action[]
ACTIONS_BY_ACTION_CODE = {}
---@type string[]
ACTION_IDS = {}
--- Ids of the actions that mods add, by mod name and code.
---@type table<string, string[]>
ACTION_MOD_IDS = {}
---@type table<string, Action[]>
MOD_ACTIONS_BY_ACTION_CODE = {}
--- By action code: what the action becomes when it is aimed on the map screen.
---@type table<integer, fun(act: BufferedAction, targetpos: Vector3): BufferedAction?>
ACTIONS_MAP_REMAP = {}
--- The action that the client whose RPC is being handled believes it is doing.
---@type Action?
CLIENT_REQUESTED_ACTION = nil

---@param actioncode integer?
---@param mod_name string?
function SetClientRequestedAction(actioncode, mod_name)
    local by_code = ACTIONS_BY_ACTION_CODE
    if mod_name then by_code = MOD_ACTIONS_BY_ACTION_CODE[mod_name] end
    CLIENT_REQUESTED_ACTION = by_code and by_code[actioncode]
end

function ClearClientRequestedAction()
    CLIENT_REQUESTED_ACTION = nil
end

local definitions = {}
for _, subject in ipairs(SUBJECTS) do
    for id, definition in pairs(require("actions/" .. subject)) do
        definitions[id] = definition
        ACTION_IDS[#ACTION_IDS + 1] = id
    end
end
table.sort(ACTION_IDS)

for code, id in ipairs(ACTION_IDS) do
    local definition = definitions[id]
    local action = Action(definition)
    for _, field in ipairs(ASSIGNED) do action[field] = definition[field] or action[field] end
    action.id, action.code, action.str = id, code, STRINGS.ACTIONS[id] or "ACTION"
    ACTIONS[id], ACTIONS_BY_ACTION_CODE[code], ACTIONS_MAP_REMAP[code] = action, action, definition.map_remap
end

-- The game has no such modules, so a mod's own scripts/actions/farming.lua must not find ours already loaded.
for name in pairs(package.loaded) do
    if name:find("^actions/") then package.loaded[name] = nil end
end
