-- A client that does not predict: all that it does reaches the server by RPC.
local ran = require("support/controller_calls")

require("support/player_input_tour")("client")

ran([[AttachClassified RemoteActionButton RemoteAttackButton RemoteDirectWalking RemoteDragWalking RemoteStopWalking
    RemoteStopControl CooldownRemoteController]])
