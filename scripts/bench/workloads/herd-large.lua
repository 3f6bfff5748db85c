require("herd")(10000, 0, 300)
