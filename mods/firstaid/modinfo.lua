name = "First Aid"
description = "Hurt players reach for a remedy by themselves, and kitcoons comfort a leader who is losing their mind."
author = "dstlab"
version = "1.0.0"

api_version = 10
dst_compatible = true
server_only_mod = true
