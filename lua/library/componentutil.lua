-- Questions about entities that several components ask.
require("componentutil/creatures")
require("componentutil/impacts")
require("componentutil/luck")
require("componentutil/itemsources")
require("componentutil/interactions")
