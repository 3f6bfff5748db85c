return require("cooking/menu")({
    batnosehat = { priority = 55, cooktime = 2, perishtime = 9600 },
    dustmeringue = { priority = 100, cooktime = 2 },
}, "cookpot")
