local Kit = require("util/componentkit")

---@class BundleMaker
local BundleMaker = Class(function(self, inst) self.inst = inst end)

Kit.setters(BundleMaker, { SetOnStartBundlingFn = "onstartbundlingfn" })

---@param container string the prefab that is filled
---@param wrapped string the prefab that it becomes
function BundleMaker:SetBundlingPrefabs(container, wrapped)
    self.bundlingprefab, self.bundledprefab = container, wrapped
end

---@param name? string
---@param id? integer
function BundleMaker:SetSkinData(name, id)
    self.bundledskinname, self.bundledskin_id = name, id
end

---@param doer table
function BundleMaker:OnStartBundling(doer)
    Kit.call(self.onstartbundlingfn, self.inst, doer)
end

return BundleMaker
