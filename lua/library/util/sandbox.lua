---@type fun(err: any): string
function generic_error(err)
    return tostring(err) .. "\n" .. debug.traceback()
end

---@type fun(fn: function, environment: table): boolean, ...
function RunInEnvironment(fn, environment)
    return xpcall(setfenv(fn, environment), debug.traceback)
end

---@type fun(fn: function, environment: table): boolean, ...
function RunInEnvironmentSafe(fn, environment)
    return xpcall(setfenv(fn, environment), function(message)
        print(generic_error(message))
        return ""
    end)
end

local function isolated(code)
    if code:sub(1, 1) == "\27" then return nil, "a sandbox runs source text only, not precompiled code" end
    local chunk, problem = loadstring(code)
    return chunk and setfenv(chunk, {}), problem
end

local function run_isolated(code, handler)
    local chunk, problem = isolated(code)
    if not chunk then return nil, problem end
    return xpcall(chunk, handler)
end

---Runs code that can see no globals.
---@type fun(code: string): boolean?, ...
function RunInSandbox(code)
    return run_isolated(code, debug.traceback)
end

---@type fun(code: string, error_handler?: function): boolean?, ...
function RunInSandboxSafe(code, error_handler)
    return run_isolated(code, error_handler or function() end)
end

local function resume_without_strings(thread)
    local string_methods = getmetatable("")
    debug.setmetatable("", nil)
    local results = { coroutine.resume(thread) }
    debug.setmetatable("", string_methods)
    return results
end

---Runs code that has no globals and no string methods, and stops it after about `maxops` instructions.
---@type fun(code: string, error_handler?: function, maxops?: integer): boolean?, ...
function RunInSandboxSafeCatchInfiniteLoops(code, error_handler, maxops)
    local chunk, problem = isolated(code)
    if not chunk then return nil, problem end
    local thread = coroutine.create(chunk)
    debug.sethook(thread, function() error("the code ran for too long") end, "", maxops or 20000)
    local results = resume_without_strings(thread)
    if results[1] then return unpack(results, 1, table.maxn(results)) end
    return false, error_handler and error_handler(results[2])
end

---@type fun(data: any): string
function ZipAndEncodeString(data)
    return TheSim:ZipAndEncodeString(DataDumper(data, nil, true))
end

---@type fun(data: any): { str: string }
function ZipAndEncodeSaveData(data)
    return { str = ZipAndEncodeString(data) }
end

---@type fun(text: string?): any
function DecodeAndUnzipString(text)
    if type(text) ~= "string" then return nil end
    local ok, data = RunInSandbox(TheSim:DecodeAndUnzipString(text))
    return ok and data or {}
end

---@type fun(data: { str: string }?): any
function DecodeAndUnzipSaveData(data)
    return DecodeAndUnzipString(data and data.str)
end
