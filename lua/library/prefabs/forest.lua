require("prefabs/world")

local function common_postinit(inst)
    inst.cancrossbarriers_flying = true
    inst:AddComponent("ambientlighting")
end

return MakeWorld("forest", {}, {}, common_postinit, function() end, { "forest" })
