-- The scene of the screenshots in docs/images.
Lab.terrain("ocean", 14, -40, 60, 40)
Lab.terrain("ocean", 10, 6, 14, 40)
Lab.terrain("ocean", 2, 14, 14, 40)
local deerclops = Lab.spawn("deerclops", -12, -4)
for _, at in ipairs({ { -14, 7 }, { -17, 3 }, { -6, -12 }, { -10, -14 }, { -8, 11 } }) do
    Lab.spawn("evergreen", at[1], at[2])
end
Lab.spawn("berrybush", 5, 3)
Lab.spawn("berrybush", -3, 8)
Lab.spawn("forager", 2, 8)
Lab.run(5)

local wilson = Lab.player("wilson", -2, 2)
wilson.components.health:SetMaxHealth(400)
deerclops.components.combat:SetTarget(wilson)
Lab.run(6)
deerclops.components.combat:GetAttacked(wilson, 900)
wilson.components.locomotor:GoToPoint(Vector3(9, 0, -9), nil, true)
Lab.run(11)
wilson:Remove()
Lab.run(4)
