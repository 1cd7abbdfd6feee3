// What generated code uses of app.rive:rive-android 11.9.2.
package app.rive.runtime.kotlin.controllers

import app.rive.runtime.kotlin.core.*

class RiveFileController {
    var file: File? = null
    var activeArtboard: Artboard? = null

    fun setRiveFile(file: File, artboardName: String? = null) {}
    fun play(animationName: String, isStateMachine: Boolean = false, settleInitialState: Boolean = true) {}
    fun fireState(stateMachineName: String, inputName: String, path: String? = null) {}
    fun setBooleanState(stateMachineName: String, inputName: String, value: Boolean, path: String? = null) {}
    fun setNumberState(stateMachineName: String, inputName: String, value: Float, path: String? = null) {}

    interface Listener {
        fun notifyPlay(animation: PlayableInstance)
        fun notifyPause(animation: PlayableInstance)
        fun notifyStop(animation: PlayableInstance)
        fun notifyLoop(animation: PlayableInstance)
        fun notifyStateChanged(stateMachineName: String, stateName: String)
        fun notifyAdvance(elapsed: Float) {}
    }

    interface RiveEventListener {
        fun notifyEvent(event: RiveEvent)
    }
}
