// What generated code uses of the worker of app.rive:rive-android 11.9.2. As there, it answers a
// request only while something polls it.
package app.rive.core

import androidx.lifecycle.Lifecycle
import app.rive.StateMachine
import app.rive.ViewModelInstance
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.first

typealias RiveWorker = CommandQueue

class StateMachineHandle(val machine: StateMachine)
class ViewModelInstanceHandle(val instance: ViewModelInstance)

/** What a test sees: each object that has yet to be closed. */
val open = mutableSetOf<Any>()

class CommandQueue {
    private val pollers = MutableStateFlow(0)

    init { open += this }

    suspend fun beginPolling(lifecycle: Lifecycle) {
        pollers.value++
        try { awaitCancellation() } finally { pollers.value-- }
    }

    suspend fun answer() { pollers.first { it > 0 } }

    fun release(source: String, reason: String) = check(open.remove(this))

    fun bindViewModelInstance(stateMachineHandle: StateMachineHandle, viewModelInstanceHandle: ViewModelInstanceHandle) {
        stateMachineHandle.machine.bound = viewModelInstanceHandle.instance
    }

    suspend fun getNumberProperty(handle: ViewModelInstanceHandle, propertyPath: String) = handle.instance.values[propertyPath] as Float
    suspend fun getStringProperty(handle: ViewModelInstanceHandle, propertyPath: String) = handle.instance.values[propertyPath] as String
    suspend fun getBooleanProperty(handle: ViewModelInstanceHandle, propertyPath: String) = handle.instance.values[propertyPath] as Boolean
    suspend fun getEnumProperty(handle: ViewModelInstanceHandle, propertyPath: String) = handle.instance.values[propertyPath] as String
    suspend fun getColorProperty(handle: ViewModelInstanceHandle, propertyPath: String) = handle.instance.values[propertyPath] as Int
}
