require("herd")(1000, 10000, 300)
