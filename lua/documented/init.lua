-- Forms that the public documentation shows and the game lacks. Each runs here, and warns at its first use.
-- All of them fill a place where the game has an error, or does nothing: none changes a form that the game has.
require("documented/globals")
require("documented/actionaliases")
require("documented/signatures")
require("documented/brainmembers")
