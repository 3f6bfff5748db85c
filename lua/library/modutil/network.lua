local FORWARDED = [[
    AddModRPCHandler AddClientModRPCHandler AddShardModRPCHandler GetModRPCHandler GetClientModRPCHandler
    GetShardModRPCHandler GetModRPC GetClientModRPC GetShardModRPC SendModRPCToServer SendModRPCToClient
    SendModRPCToShard
]]

---Remote calls, chat commands and votes.
---@param env table
return function(env)
    env.MOD_RPC, env.CLIENT_MOD_RPC, env.SHARD_MOD_RPC = MOD_RPC, CLIENT_MOD_RPC, SHARD_MOD_RPC

    -- Looked up on each call, so that one mod's patch of the global is seen by the others.
    for name in FORWARDED:gmatch("%S+") do
        env[name] = function(...) return _G[name](...) end
    end

    function env.AddUserCommand(name, data)
        require("usercommands")
        AddModUserCommand(env.modname, name, data)
    end

    function env.AddVoteCommand(name, init_options, process_result, timeout)
        env.vote_commands = rawget(env, "vote_commands") or {}
        env.vote_commands[name] = {
            InitOptionsFn = init_options,
            ProcessResultFn = process_result,
            Timeout = timeout or TUNING.VOTE_TIMEOUT_DEFAULT,
        }
    end
end
