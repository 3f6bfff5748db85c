local check = require("dstlab/arguments").check
local Host = require("dstlab/host")

---@class Lab.Call
---@field tick integer
---@field guid? integer
---@field object string such as "SoundEmitter"
---@field method string such as "PlaySound"
---@field args any[]

---@param Lab Lab
return function(Lab)
    --- The latest calls to sound, light, animation and widget methods, oldest first.
    ---@param inst? EntityScript only this entity's
    ---@param method? string only this method's
    ---@return Lab.Call[]
    function Lab.calls(inst, method)
        local found = {}
        for _, call in ipairs(Host.calls()) do
            if (not inst or call.guid == inst.GUID) and (not method or call.method == method) then
                found[#found + 1] = call
            end
        end
        return found
    end

    --- Gives an animation a length, as its anim zip would.
    ---@param bank string
    ---@param name string
    ---@param frames integer
    function Lab.animation(bank, name, frames)
        check("Lab.animation", "bank", bank, "string")
        check("Lab.animation", "name", name, "string")
        Host.define_animation(bank, name, check("Lab.animation", "frames", frames, "number"))
    end
end
