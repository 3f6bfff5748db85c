-- Prints the names that the game builds at run time, for scripts/record-check-names.ts.
for name, prefab in pairs(Prefabs) do
    Lab.out("prefab " .. name)
    for _, asset in ipairs(prefab.assets) do
        if asset.file:find("/") then
            Lab.out("asset " .. asset.file)
        elseif asset.type == "INV_IMAGE" then
            Lab.out("image " .. asset.file)
        end
    end
end
for _, graph in ipairs({ "SGwilson", "SGwilson_client", "SGwilsonghost" }) do
    for name in pairs(require("stategraphs/" .. graph).states) do
        Lab.out("state " .. name)
    end
end
