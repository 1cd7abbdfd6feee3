// What generated code uses of app.rive:rive-android 11.9.2.
package app.rive.runtime.kotlin.fonts

class Fonts { data class Weight(val weight: Int) }

interface FontFallbackStrategy {
    fun getFont(weight: Fonts.Weight): List<ByteArray>

    companion object { var stylePicker: FontFallbackStrategy? = null }
}
