-- Chat commands. Only those that mods add are here, and there is no voting.
local UserCommands = {}

local commands = {}

---@param modname? string
---@param name string
---@param data table
function AddModUserCommand(modname, name, data)
    data.name, data.hash = name, smallhash(name)
    for _, alias in ipairs(JoinArrays({ name }, data.aliases)) do
        commands[smallhash(alias)] = { modname = modname, data = data }
    end
end

---@type fun(name: string, data: table)
function AddUserCommand(name, data) AddModUserCommand(nil, name, data) end
---@param name string
function RemoveUserCommand(name) commands[smallhash(name)] = nil end

---@return any
function ResolveCommandStringProperty(command, property, default)
    local strings = STRINGS.UI.BUILTINCOMMANDS[command.name:upper()]
    return FunctionOrValue(command[property], command) or strings and strings[property:upper()] or default
end

function UserCommands.GetCommandFromHash(id) return commands[id] and commands[id].data end
function UserCommands.GetCommandFromName(name) return UserCommands.GetCommandFromHash(smallhash(name)) end

function UserCommands.GetCommandNames()
    local names = {}
    for _, command in pairs(commands) do
        names[command.data.name] = true
    end
    return sortedKeys(names)
end

function UserCommands.ClearModData(modname)
    for id, command in pairs(commands) do
        if command.modname and (modname == nil or command.modname == modname) then commands[id] = nil end
    end
end

---@return string result one of COMMAND_RESULT
function UserCommands.UserRunCommandResult(name, player, target)
    local command = UserCommands.GetCommandFromName(name)
    if not command or command.hasaccessfn and not command.hasaccessfn(command, player, target) then
        return COMMAND_RESULT.INVALID
    end
    local client = UserToClient(player.userid)
    if command.permission ~= COMMAND_PERMISSION.USER and not (client and client.admin) then
        return COMMAND_RESULT.INVALID
    end
    local startable = not command.canstartfn or command.canstartfn(command, player, target)
    return startable and COMMAND_RESULT.ALLOW or COMMAND_RESULT.DISABLED
end

function UserCommands.CanUserAccessCommand(name, player, target)
    return UserCommands.UserRunCommandResult(name, player, target) ~= COMMAND_RESULT.INVALID
end

---@param onserver? boolean skip the part that runs on the caller's own machine
function UserCommands.RunUserCommand(name, params, caller, onserver)
    local target = params.user and UserToClientID(params.user)
    if UserCommands.UserRunCommandResult(name, caller, target) ~= COMMAND_RESULT.ALLOW then return end
    local command = UserCommands.GetCommandFromName(name)
    if command.localfn and not onserver then command.localfn(params, caller) end
    if command.serverfn then command.serverfn(params, caller) end
end

---@param input string such as "heal wilson", without the slash
function UserCommands.RunTextUserCommand(input, caller, onserver)
    local words = input:split(" ")
    local command = words[1] and UserCommands.GetCommandFromName(words[1]:lower())
    if not command then return end
    local params = { rest = words[#command.params + 2] and table.concat(words, " ", #command.params + 2) }
    for i, param in ipairs(command.params) do
        if not words[i + 1] and not (command.paramsoptional and command.paramsoptional[i]) then return end
        params[param] = words[i + 1]
    end
    UserCommands.RunUserCommand(command.name, params, caller, onserver)
end

---Finds a connected user by number, user id or name.
---@param input? string|integer
---@return table?
function UserToClient(input)
    if input == nil then return nil end
    local number = 0
    for _, client in ipairs(TheNet:GetClientTable() or {}) do
        if client.performance == nil or TheNet:GetServerIsClientHosted() then
            number = number + 1
            local named = client.name:lower() == tostring(input):lower()
            if tonumber(input) == number or client.userid == input or named then return client end
        end
    end
end

---@type fun(input: string|integer): string?
function UserToName(input) return (UserToClient(input) or {}).name end
---@type fun(input: string|integer): string?
function UserToClientID(input) return (UserToClient(input) or {}).userid end

---@type fun(input: string|integer): EntityScript?
function UserToPlayer(input)
    local userid = UserToClientID(input)
    return userid and LookupPlayerInstByUserID(userid)
end

return UserCommands
