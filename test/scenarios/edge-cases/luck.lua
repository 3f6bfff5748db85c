for _, name in ipairs({ "CritterNuzzle", "LoseFollowerOnPanic", "LootDropperChance" }) do
    for _, luck in ipairs({ -4, -2, -1, -0.5, 0, 0.5, 1, 2, 4, 1000 }) do
        local chance = LuckFormulas[name](nil, 0.3, luck)
        Lab.out(("%s of 0.3 with luck %g: %s"):format(name, luck,
            chance and ("%.5f"):format(chance) or tostring(chance)))
    end
end
Lab.out("a roll for someone needs a formula: " .. tostring(not pcall(TryLuckRoll, CreateEntity(), 0.5)))
Lab.out("a roll for no one needs none: " .. tostring(TryLuckRoll(nil, 1)))
