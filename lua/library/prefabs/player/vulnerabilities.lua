-- The components that a living player has and a ghost lacks, each with the function that adds it.
local Vulnerabilities = {}

function Vulnerabilities.burnable(inst)
    MakeMediumBurnableCharacter(inst, "torso")
    inst.components.burnable:SetBurnTime(TUNING.PLAYER_BURN_TIME)
    inst.components.burnable.nocharring = true
end

function Vulnerabilities.freezable(inst)
    MakeLargeFreezableCharacter(inst, "torso")
    inst.components.freezable:SetResistance(4)
    inst.components.freezable:SetDefaultWearOffTime(TUNING.PLAYER_FREEZE_WEAR_OFF_TIME)
end

function Vulnerabilities.grogginess(inst)
    inst:AddComponent("grogginess")
    inst.components.grogginess:SetResistance(3)
    inst.components.grogginess:SetKnockOutTest(require("prefabs/player/forms").ShouldKnockout)
end

return Vulnerabilities
