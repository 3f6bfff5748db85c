-- luacheck: read globals env
require("dstlab/embedder").install(env)
