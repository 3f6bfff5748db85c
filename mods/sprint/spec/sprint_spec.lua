-- Run with `dstlab test`. Lab.join gives each player a client of their own.
describe("sprinting", function()
    local player, client

    local function counter()
        return client:eval("return ThePlayer.HUD.controls.status.sprints.text:GetString()")
    end

    before_each(function()
        player, client = Lab.join("wilson", 0, 0, { delay = 2 })
    end)

    it("starts when the client presses R, and shows on its counter", function()
        assert.equal("Sprints: 3", counter())

        Lab.key(player, KEY_R)
        Lab.wait(function() return counter() == "Sprints: 2" end, 1, "the counter to drop")

        assert.equal(TUNING.SPRINT.SPEED, player.components.locomotor:GetSpeedMultiplier())
        assert.is_nil(client:eval("return ThePlayer.components.sprinter"))
    end)

    it("is remembered when the player comes back", function()
        player.components.sprinter:Start()
        Lab.leave(player)

        client:rejoin()

        assert.equal("Sprints: 2", counter())
    end)
end)
