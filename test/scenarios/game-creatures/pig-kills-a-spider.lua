-- library: game
local pig, spider = Lab.spawn("pigman", 0, 0), Lab.spawn("spider", 6, 0)
local blows, killer = 0, nil
spider:ListenForEvent("attacked", function() blows = blows + 1 end)
spider:ListenForEvent("death", function(_, data) killer = data.afflicter end)

Lab.wait(function() return killer end, 90, "the fight")
Lab.out("killed by " .. killer.prefab)
Lab.out("blows: " .. blows)
Lab.wait(function() return not spider:IsValid() end, 30, "the body to go")
Lab.out("the pig lives: " .. tostring(not pig.components.health:IsDead()))
