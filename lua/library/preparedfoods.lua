return require("cooking/menu")(require("cooking/dishes"), "cookpot")
