local show = require("support/show")

show.each([[
    RoundBiasedUp(-2.5), RoundBiasedDown(2.5), RoundBiasedUp(1.255, 1), RoundToNearest(7.5, 5), RoundToNearest(-7.5, 5)
    ReduceAngle(180), ReduceAngle(-180), ReduceAngle(540), ReduceAngle(-541), DiffAngle(350, 10), DiffAngleRad(0, 5)
    Lerp(1, 3, 0.25), Remap(5, 0, 10, 100, 0), math.clamp(5, 1, 3), Clamp(0, 1, 3), math.range(1, 7, 3), math.diff(1, 4)
    IsNumberEven(4), isnan(0 / 0), isinf(-1 / 0), isbadnumber(1), checkbit(5, 4), setbit(5, 2), clearbit(5, 4)
    HexToRGB("#ff8000")
    RGB(255, 0, 51), HexToPercentColor("336699")
    BresenhamLineXZtoXZ(0, 0, 3, 2)
    BresenhamLineXZtoXZExcludeCaps(0, 0, -2, 5, true, true)
    Vector3(1, 2, 3) + Vector3(1), Vector3(1, 2, 3) * 2, -Vector3(1, 2, 3) / 2, Vector3() == Point()
    tostring(Vector3(1))
    Vector3(1, 2, 3):Cross(Vector3(0, 1, 0)), Vector3(1, 2, 3):Dot(Vector3(1, 1, 1)), Vector3(3, 0, 4):Dist(Vector3())
    Vector3():Normalize(), Vector3(3, 0, 4):GetNormalizedAndLength()
    2 * Vector3()
    ToVector3({ 1, 2, 3 }), ToVector3({ x = 1 }), ToVector3("1", 2), ToVector3(nil), Vector3FromTheta(1, 2)
    distsq(1, 2, 4, 6), distsq(Vector3(1, 1, 1), Vector3()), DistXZSq(Vector3(1, 5, 1), Vector3())
    distsq({ x = 1, z = 1 }, { x = 0, z = 0 })
    DistPointToSegmentXYSq({ x = 1, y = 2 }, { x = 0, y = 0 }, { x = 4, y = 0 })
    IsWithinAngle(Vector3(), Vector3(1), 1, Vector3(5, 0, 1)), IsWithinAngle(Vector3(), Vector3(1), 1, Vector3(1, 0, 1))
    VecUtil_GetAngleInRads(0, -1), VecUtil_GetAngleInDegrees(-1, -1), VecUtil_RotateAroundPoint(1, 1, 2, 1, 1)
    VecUtil_Slerp(1, 0, 0, 2, 0.25)
    VecUtil_Dist(1, 1, 4, 5), VecUtil_NormalAndLength(3, 4)
    Vec3Util_Dist(0, 0, 0, 1, 2, 2), Vec3Util_Normalize(0, 3, 4)
    DynamicPosition(Vector3(1, 2, 3)):GetPosition()
    FRAMES, DEGREES, COLLISION.WORLD, TECH.SCIENCE_TWO.SCIENCE, WORLD_TILES.GRASS, KEY_A, FOODGROUP.OMNI.types[1]
    TUNING.WILSON_HEALTH, TUNING.TOTAL_DAY_TIME, TUNING.PROTOTYPER_TREES.SCIENCEMACHINE.ANCIENT
    AddTuningModifier("SPEAR_USES", function(n) return n * 2 end, TUNING.SPEAR_USES), TUNING.SPEAR_USES
]])

-- The game's elastic curves set a global.
global("s")
local easing = require("easing")
for name, ease in orderedPairs(easing) do
    local values = {}
    for i, t in ipairs({ 0, 0.3, 0.9, 1, 1.5, 1.9, 2 }) do values[i] = RoundBiasedUp(ease(t, 10, 5, 2), 4) end
    show(name, values)
end
