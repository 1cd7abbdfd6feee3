// Reads the commands of scenarios.js, and prints the controller's state after each.
package omnifx.PACK

fun main() {
    val names = listOf("IconIndex", "ColorStyle", "BackgroundStyle", "HoverStyle", "GradientFill", "DisabledState", "Hover", "StrokeWeight", "Loading")
    val inputs = mutableMapOf<String, Int>()
    var fired = false
    var ended = "-"
    var icons = IconController()
    val machine = object : IconMachine {
        override fun setNumber(input: String, value: Float) {
            inputs[input] = value.toInt()
        }

        override fun setBoolean(input: String, value: Boolean) = setNumber(input, if (value) 1f else 0f)

        override fun fire(input: String) {
            fired = input == "ClickTrigger"
        }
    }
    for (line in generateSequence(::readlnOrNull)) {
        val text = line.substringAfter(" ")
        val number = text.toIntOrNull() ?: 0
        when (line.substringBefore(" ")) {
            "new" -> {
                icons = IconController()
                icons.onMorphEnd = { ended = "${it?.value ?: 0}" }
                inputs.clear()
                continue
            }
            "connect" -> inputs.clear().also { icons.connect(machine) }
            "disconnect" -> icons.disconnect()
            "show" -> icons.show(Icon.fromValue(number)!!)
            "hide" -> icons.hide()
            "replay" -> icons.replay()
            "color" -> icons.color = ColorStyle.fromValue(number)!!
            "background" -> icons.background = BackgroundStyle.fromValue(number)!!
            "hover" -> icons.hover = HoverStyle.fromValue(number)!!
            "gradient" -> icons.gradient = number == 1
            "disabled" -> icons.disabled = number == 1
            "hovered" -> icons.hovered = number == 1
            "weight" -> icons.setStrokeWeightInput(StrokeWeight.fromValue(number)!!) // varied
            "loading" -> icons.setLoadingInput(number == 1) // varied
            "allowHover" -> icons.hoverAllowed = number == 1
            "observe" -> icons.observe(text)
            "advance" -> icons.advance(text.toDouble())
            else -> error(line)
        }
        val bit = { flag: Boolean -> if (flag) 1 else 0 }
        val state = listOf(bit(fired), ended, bit(icons.isMorphing), bit(icons.isBusy))
        println((names.map { inputs[it] ?: "-" } + state).joinToString(" "))
        fired = false
        ended = "-"
    }
}
