local show = require("support/show")

local Animal = Class(function(self, legs) self.legs = legs end, nil, {
    legs = function(self, legs, before) show("legs set", legs, before, self.legs) end,
})
function Animal:Speak() return "..." end
local Dog = Class(Animal, function(self) Animal._ctor(self, 4) end, { legs = function() show("dog's legs set") end })
function Animal:Later() end

local bird, dog = Animal(2), Dog()
bird.legs = 2
bird.name = "tweety"
show("layout", rawget(bird, "legs"), bird._.legs[1], rawget(bird, "name"))
show("inherited", dog:Speak(), dog.Later, Dog._base == Animal)
show("kinds", dog:is_a(Animal), bird:is_a(Dog), Animal.is_instance(dog), Dog.is_instance(3),
    Dog:is_class(), dog:is_class())
show.try("subclass without the properties", Class(Animal, function(self) Animal._ctor(self, 1) end))
show("subclass without a constructor", Class(Vector3)(1, 2, 3))

makereadonly(bird, "name")
show.try("same value", function() bird.name = "tweety" end)
show.try("new value", function() bird.name = "polly" end)
bird.age = 1
addsetter(bird, "age", function(_, age, before) show("age set", age, before) end)
bird.age = 2
removesetter(bird, "age")
bird.age = 3
show("plain again", rawget(bird, "age"))
show.try("setter on a plain class", addsetter, Vector3(), "x", print)

show.each([[
    no_such_global
    rawget(_G, "no_such_global")
    (function() made_in_a_function = 1 end)()
    global("announced"), announced
    (function() announced = 5 return announced end)()
    loadstring("made_at_top_level = 1 return made_at_top_level")()
    type(Wander), type(rawget(_G, "MakePlacer")), ThePlayer == nil or "player", WORLDGEN_MAIN
    (pcall(require, "no/such/module"))
    SpawnPrefab("no_such_prefab"), PrefabExists("no_such_prefab"), PrefabExists("beefalo"), TUNING.NO_SUCH_NUMBER
    CreateEntity():AddComponent("no_such_component")
]])
