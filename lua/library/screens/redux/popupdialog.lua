return require("ui/dialog")("screens/redux/popupdialog", "PopupDialogScreen")
