// What generated code uses of app.rive:rive-android 11.9.2.
package app.rive.runtime.kotlin

import android.content.Context
import android.util.AttributeSet
import app.rive.runtime.kotlin.controllers.RiveFileController
import app.rive.runtime.kotlin.core.*

/** An activity holds the controller of each view that it has had, until it is destroyed. */
val keptByLifecycleOwner = mutableListOf<RiveFileController>()

open class RiveAnimationView(context: Context, attrs: AttributeSet? = null) : android.view.View(context) {
    var controller = RiveFileController().also { keptByLifecycleOwner += it }
    var autoplay = true
    var fit = Fit.CONTAIN
    var alignment = Alignment.CENTER
    val stateMachines get() = controller.stateMachines

    fun setRiveFile(
        file: File,
        artboardName: String? = null,
        animationName: String? = null,
        stateMachineName: String? = null,
        autoplay: Boolean = true,
        autoBind: Boolean = false,
        fit: Fit = Fit.CONTAIN,
        alignment: Alignment = Alignment.CENTER,
    ) {
        controller.setRiveFile(file, artboardName)
        if (autoBind) controller.activeArtboard?.viewModelInstance = ViewModelInstance()
        controller.play(stateMachineName.orEmpty(), isStateMachine = true)
        stateMachines.forEach { it.viewModelInstance = controller.activeArtboard?.viewModelInstance }
    }

    fun fireState(stateMachineName: String, inputName: String) = controller.fireState(stateMachineName, inputName)
    fun setBooleanState(stateMachineName: String, inputName: String, value: Boolean) = fireState(stateMachineName, inputName)
    fun setNumberState(stateMachineName: String, inputName: String, value: Float) = fireState(stateMachineName, inputName)
    fun getTextRunValue(textRunName: String): String? = null
    fun getTextRunValue(textRunName: String, path: String): String? = null
    fun setTextRunValue(textRunName: String, textValue: String) {}
    fun setTextRunValue(textRunName: String, textValue: String, path: String) {}
    fun registerListener(listener: RiveFileController.Listener) = controller.registerListener(listener)
    fun unregisterListener(listener: RiveFileController.Listener) { controller.listeners -= listener }
    fun addEventListener(listener: RiveFileController.RiveEventListener) { controller.eventListeners += listener }
    fun removeEventListener(listener: RiveFileController.RiveEventListener) { controller.eventListeners -= listener }
}
