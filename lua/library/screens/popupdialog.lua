return require("ui/dialog")("screens/popupdialog", "PopupDialogScreen")
