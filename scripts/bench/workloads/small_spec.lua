-- A hundred small world tests. The benchmark runs all of them, and the first alone.
for number = 1, 100 do
    it(("forager %03d walks to a bush"):format(number), function()
        local forager, bush = Lab.spawn("forager", 0, 0), Lab.spawn("berrybush", 6, number % 5)
        Lab.wait(function() return forager:IsNear(bush, 4) end, 5)
        assert.is_true(forager.sg:HasStateTag("moving"))
    end)
end
