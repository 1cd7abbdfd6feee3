// What generated code uses of app.rive:rive-android 11.9.2. As there, a machine stops once nothing
// moves, and only `play` or one of its own inputs starts it again.
package app.rive.runtime.kotlin.controllers

import app.rive.runtime.kotlin.core.*

class RiveFileController {
    var file: File? = null
        set(value) {
            field = value
            stateMachines = emptyList()
            playing.clear()
        }
    var activeArtboard: Artboard? = null
    var stateMachines = emptyList<StateMachineInstance>()
    val playing = mutableSetOf<StateMachineInstance>()
    val listeners = mutableSetOf<Listener>()
    val eventListeners = mutableSetOf<RiveEventListener>()

    fun setRiveFile(file: File, artboardName: String? = null) {
        this.file = file
        activeArtboard = Artboard().also { file.dependencies.add(it) }
    }

    fun play(animationName: String, isStateMachine: Boolean = false, settleInitialState: Boolean = true) {
        val machine = stateMachines.find { it.name == animationName }
            ?: StateMachineInstance(animationName).also { stateMachines += it }
        playing += machine
        listeners.forEach { it.notifyPlay(machine) }
    }

    fun pause() = playing.toList().forEach { machine ->
        playing -= machine
        listeners.forEach { it.notifyPause(machine) }
    }

    fun stopAnimations() {
        playing.clear()
        stateMachines = emptyList()
    }

    /** What a test sees: for how many seconds a machine has played. */
    var played = 0f

    /** A step after which nothing moves. */
    fun advance(elapsed: Float) = synchronized(checkNotNull(file).lock) {
        if (playing.isNotEmpty()) played += elapsed
        pause()
        listeners.forEach { it.notifyAdvance(elapsed) }
    }

    fun fireState(stateMachineName: String, inputName: String, path: String? = null) {
        if (path == null) play(stateMachineName, isStateMachine = true)
    }

    fun setBooleanState(stateMachineName: String, inputName: String, value: Boolean, path: String? = null) =
        fireState(stateMachineName, inputName, path)

    fun setNumberState(stateMachineName: String, inputName: String, value: Float, path: String? = null) =
        fireState(stateMachineName, inputName, path)

    fun registerListener(listener: Listener) { listeners += listener }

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
