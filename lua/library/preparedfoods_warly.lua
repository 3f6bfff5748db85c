return require("cooking/menu")(require("cooking/chef_dishes"), "portablecookpot")
