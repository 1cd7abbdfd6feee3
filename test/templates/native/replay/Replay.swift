// Reads the commands of scenarios.js, and prints the controller's state after each.
extension OmniFXPACK {
    static func replay() {
        let names = ["IconIndex", "ColorStyle", "BackgroundStyle", "HoverStyle", "GradientFill", "DisabledState", "Hover", "StrokeWeight", "Loading"]
        var inputs: [String: String] = [:]
        var fired = false
        var ended = "-"
        var icons = IconController()
        let machine = IconMachine(setNumber: { inputs[$0] = String(Int($1)) }, setBoolean: { inputs[$0] = $1 ? "1" : "0" }, fire: { fired = $0 == "ClickTrigger" })
        while let line = readLine() {
            let parts = line.split(separator: " ", maxSplits: 1).map(String.init)
            let number = Int(parts.last!) ?? 0
            switch parts[0] {
            case "new":
                icons = IconController()
                icons.onMorphEnd = { ended = String($0?.rawValue ?? 0) }
                inputs = [:]
                continue
            case "connect":
                inputs = [:]
                icons.connect(machine)
            case "disconnect": icons.disconnect()
            case "show": icons.show(Icon(rawValue: number)!)
            case "hide": icons.hide()
            case "replay": icons.replay()
            case "color": icons.color = ColorStyle(rawValue: number)!
            case "background": icons.background = BackgroundStyle(rawValue: number)!
            case "hover": icons.hover = HoverStyle(rawValue: number)!
            case "gradient": icons.gradient = number == 1
            case "disabled": icons.disabled = number == 1
            case "hovered": icons.hovered = number == 1
            case "weight": icons.setStrokeWeightInput(StrokeWeight(rawValue: number)!) // varied
            case "loading": icons.setLoadingInput(number == 1) // varied
            case "allowHover": icons.hoverAllowed = number == 1
            case "observe": icons.observe(parts.last!)
            case "advance": icons.advance(milliseconds: Double(number))
            default: fatalError(line)
            }
            let values = names.map { inputs[$0] ?? "-" }.joined(separator: " ")
            print(values, fired ? 1 : 0, ended, icons.isMorphing ? 1 : 0, icons.isBusy ? 1 : 0)
            fired = false
            ended = "-"
        }
    }
}
