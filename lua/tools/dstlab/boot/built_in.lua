local BuiltIn = {}

---@param text? string what `save` returned
function BuiltIn.start(text)
    require("gamelogic").StartWorld(text and require("dstlab/serialised").read(text))
end

---@return string
function BuiltIn.save()
    return DataDumper(require("gamelogic").SaveWorld(), nil, true)
end

return BuiltIn
