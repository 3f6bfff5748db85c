-- Prints the files of lua/ that hold nothing but the game's names and numbers, each after a line "@@ path".
require("facts/constants")
require("facts/tuning")
require("facts/strings")
require("facts/tiles")
require("facts/effects")
require("facts/definitions")
require("facts/names")
require("facts/members")
