return require("util/planarstat")("Defense")
