name = "Starter"
description = "Adds the scamp, a small creature that eats berries off the ground and runs from players."
author = "Unknown"
version = "0.1.0"

api_version = 10
dst_compatible = true
all_clients_require_mod = true
