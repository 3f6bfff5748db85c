name = "Forager"
description = "A shy creature that picks berries, hoards them at home and runs from players."
author = "dstlab"
version = "1.0.0"

api_version = 10
dst_compatible = true
all_clients_require_mod = true

configuration_options = {
    {
        name = "range",
        label = "Foraging range",
        hover = "How far from home a forager looks for food.",
        options = {
            { description = "Near", data = 10 },
            { description = "Usual", data = 20 },
            { description = "Far", data = 30 },
        },
        default = 20,
    },
}
