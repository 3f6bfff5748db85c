-- Run with `dstlab test`. Each test gets a clean world with this mod loaded.
describe("a scamp", function()
    local scamp

    before_each(function()
        scamp = Lab.spawn("scamp", 0, 0)
    end)

    it("starts with full health", function()
        assert.equal(TUNING.SCAMP.HEALTH, scamp.components.health.currenthealth)
    end)

    it("eats berries that lie nearby", function()
        local berries = Lab.spawn("berries", 6, 0)
        local meals = Lab.record(scamp, "oneat")

        Lab.wait(function() return #meals > 0 end, 10, "the scamp to eat")

        assert.is_false(berries:IsValid())
    end)

    it("runs from a player", function()
        local player = Lab.player("wilson", 2, 0)

        Lab.wait(function() return scamp.sg:HasStateTag("running") end, 5, "the scamp to run")
        assert.matches("RunAway", Lab.brain(scamp))

        Lab.wait(function() return not scamp:IsNear(player, 8) end, 10, "the scamp to get away")
    end)
end)
