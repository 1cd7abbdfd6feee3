// What generated code uses of app.rive:rive-android 11.9.2.
package app.rive.runtime.kotlin

import android.content.Context
import android.util.AttributeSet
import app.rive.runtime.kotlin.controllers.RiveFileController
import app.rive.runtime.kotlin.core.*

open class RiveAnimationView(context: Context, attrs: AttributeSet? = null) : android.view.View(context) {
    var controller: RiveFileController = TODO()
    var autoplay = true
    var fit: Fit = TODO()
    var alignment: Alignment = TODO()
    val file: File? = null
    val stateMachines: List<StateMachineInstance> = TODO()

    fun setRiveFile(
        file: File,
        artboardName: String? = null,
        animationName: String? = null,
        stateMachineName: String? = null,
        autoplay: Boolean = true,
        autoBind: Boolean = false,
        fit: Fit = TODO(),
        alignment: Alignment = TODO(),
    ) {}

    fun fireState(stateMachineName: String, inputName: String) {}
    fun setNumberState(stateMachineName: String, inputName: String, value: Float) {}
    fun getTextRunValue(textRunName: String): String? = null
    fun getTextRunValue(textRunName: String, path: String): String? = null
    fun setTextRunValue(textRunName: String, textValue: String) {}
    fun setTextRunValue(textRunName: String, textValue: String, path: String) {}
    fun registerListener(listener: RiveFileController.Listener) {}
    fun addEventListener(listener: RiveFileController.RiveEventListener) {}
    fun removeEventListener(listener: RiveFileController.RiveEventListener) {}
}
