name = "Whetstone"
description = "Use flint on a worn tool to sharpen it."
author = "dstlab"
version = "1.0.0"

api_version = 10
dst_compatible = true
-- The action's code and its collector must be the same on every machine.
all_clients_require_mod = true

configuration_options = {
    {
        name = "strokes",
        label = "Sharpenings",
        hover = "How many times one flint can be used.",
        options = {
            { description = "One", data = 1 },
            { description = "Two", data = 2 },
            { description = "Five", data = 5 },
        },
        default = 2,
    },
}
