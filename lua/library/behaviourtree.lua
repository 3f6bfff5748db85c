require("class")

SUCCESS, FAILED, READY, RUNNING = "SUCCESS", "FAILED", "READY", "RUNNING"

for name in ([[bt behaviournode conditionnode multiconditionnode conditionwaitnode actionnode waitnode
    sequencenode selectornode loopnode randomnode prioritynode parallelnode parallelnodeany eventnode latchnode
    decoratornode notdecorator failifrunningdecorator failifsuccessdecorator
    whilenode ifnode ifthendowhilenode]]):gmatch("%S+") do
    require("behaviourtree/" .. name)
end
