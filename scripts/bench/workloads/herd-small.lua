require("herd")(1000, 0, 300)
