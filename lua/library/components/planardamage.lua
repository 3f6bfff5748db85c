return require("util/planarstat")("Damage")
