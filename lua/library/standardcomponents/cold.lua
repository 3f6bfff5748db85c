-- Freezing, snow cover and winter.
local Kit = require("util/componentkit")

---@return fun(inst: EntityScript, sym?: string, offset?: Vector3): Freezable
local function freezable_maker(level, resistance)
    return function(inst, sym, offset)
        local freezable = inst:AddComponent("freezable")
        freezable:SetShatterFXLevel(level)
        freezable:SetResistance(resistance)
        freezable:AddShatterFX("shatter", offset or Vector3(0, 0, 0), sym)
        return freezable
    end
end

MakeTinyFreezableCharacter = freezable_maker(1, 1)
MakeSmallFreezableCharacter = freezable_maker(2, 1)
MakeMediumFreezableCharacter = freezable_maker(3, 2)
MakeLargeFreezableCharacter = freezable_maker(4, 3)
MakeHugeFreezableCharacter = freezable_maker(5, 4)

local function follow_season(pickable, iswinter)
    if iswinter then pickable:Pause() else pickable:Resume() end
end

function MakeNoGrowInWinter(inst)
    inst.components.pickable:WatchWorldState("iswinter", follow_season)
    follow_season(inst.components.pickable, TheWorld.state.iswinter)
end

function MakeSnowCoveredPristine(inst)
    inst.AnimState:OverrideSymbol("snow", "snow", "snow")
    inst:AddTag("SnowCovered")
    inst.AnimState:Hide("snow")
end

local function show_cover(inst, covered)
    if covered then inst.AnimState:Show("snow") else inst.AnimState:Hide("snow") end
end

function MakeSnowCovered(inst)
    if not inst:HasTag("SnowCovered") then MakeSnowCoveredPristine(inst) end
    show_cover(inst, TheWorld.state.issnowcovered)
    if TheWorld.ismastersim then MakeLunarHailBuildup(inst) end
end

function UpdateLunarHailBuildup(inst)
    local hail = Kit.tell(inst, "lunarhailbuildup", "IsBuildupWorkable")
    inst.AnimState:OverrideSymbol("snow", "snow", hail and "lunar_buildup" or "snow")
    show_cover(inst, hail or TheWorld.state.issnowcovered)
end

local function on_buildup_changed(inst) UpdateLunarHailBuildup(inst) end

function MakeLunarHailBuildup(inst)
    inst:AddComponent("lunarhailbuildup")
    inst:ListenForEvent("lunarhailbuildupworkablestatechanged", on_buildup_changed)
    inst.updatelunarhailbuilduptask = inst:DoTaskInTime(0, on_buildup_changed)
end

function RemoveLunarHailBuildup(inst)
    Kit.cancel(inst, "updatelunarhailbuilduptask")
    inst:RemoveEventCallback("lunarhailbuildupworkablestatechanged", on_buildup_changed)
    inst:RemoveComponent("lunarhailbuildup")
    UpdateLunarHailBuildup(inst)
end

local function buildup_sizer(size)
    return function(inst)
        Kit.tell(inst, "lunarhailbuildup", "SetTotalWorkAmount", TUNING["LUNARHAIL_BUILDUP_TOTAL_WORK_AMOUNT_" .. size])
        Kit.tell(inst, "lunarhailbuildup", "SetMoonGlassAmount", TUNING["LUNARHAIL_BUILDUP_MOONGLASS_AMOUNT_" .. size])
    end
end

SetLunarHailBuildupAmountSmall = buildup_sizer("SMALL")
SetLunarHailBuildupAmountMedium = buildup_sizer("MEDIUM")
SetLunarHailBuildupAmountLarge = buildup_sizer("LARGE")
