// What generated code uses of AndroidX Lifecycle 2.9. A test pauses the screen through `isResumed`.
package androidx.lifecycle

import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.collectLatest

class Lifecycle {
    enum class State { RESUMED }

    val isResumed = MutableStateFlow(true)
}

class LifecycleOwner { val lifecycle = Lifecycle() }

suspend fun Lifecycle.repeatOnLifecycle(state: Lifecycle.State, block: suspend CoroutineScope.() -> Unit) =
    isResumed.collectLatest { if (it) coroutineScope(block) }
