-- JSON in the game's dialect: `encode` escapes single quotes, and `decode` takes comments and single-quoted strings.
json = {}

---Stands for null in a table that is to be encoded.
function json.null()
    return json.null
end

require("json/encode")
require("json/decode")

return json
