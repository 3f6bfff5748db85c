-- A client that predicts its own movement: all that it does reaches the server by RPC.
local ran = require("support/controller_calls")

require("support/player_input_tour")("predicting")

ran("RemotePredictWalking RemoteBufferedAction OnRemoteBufferedAction OnLocomotorBufferedAction")
