// Uses the Compose icon of a converted pack over time, on the stand-in SDK, and prints what happened.
package behaviour

import androidx.compose.runtime.Composition
import androidx.compose.runtime.key
import androidx.compose.runtime.sendFrame
import androidx.compose.ui.platform.LocalContext
import androidx.lifecycle.compose.LocalLifecycleOwner
import app.rive.StateMachine
import app.rive.calls
import app.rive.core.open
import kotlinx.coroutines.delay
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withTimeout
import kotlinx.coroutines.yield
import omnifx.converted.*

fun convertedIcons() = runBlocking {
    open.clear()
    LocalContext.current = context
    val composition = Composition(this)
    val ended = mutableListOf<Icon?>()
    val errors = mutableListOf<String?>()
    var icons = listOf(Icon.HOME, Icon.MENU)
    var src = Pack.FILE_NAME
    var now = 0L

    suspend fun frames(count: Int) = repeat(count) {
        now += 16_000_000
        sendFrame(now)
        composition.compose {
            icons.forEachIndexed { at, icon ->
                key(at) { OmniIcon(icon, label = null, src = src, onError = { errors += it.message }) { ended += it } }
            }
        }
        repeat(20) { yield() }
    }

    /** The file is read on another thread. */
    suspend fun until(isDone: () -> Boolean) = withTimeout(30_000) { while (!isDone()) frames(1).also { delay(1) } }

    suspend fun change(icon: Icon, count: Int) {
        ended.clear()
        calls.clear()
        icons = listOf(icon, Icon.MENU)
        frames(count)
    }

    fun machines() = open.filterIsInstance<StateMachine>()

    until { ended.size == 2 }
    report("objects of two converted icons", open.groupingBy { it.javaClass.simpleName }.eachCount())
    report("they play the converted machine", machines().all { it.name == Pack.BOUND_STATE_MACHINE })
    report("their instances hold", machines().map { it.bound?.values?.get("IconIndex") })

    change(Icon.ADD, 60)
    report("a converted icon repeats the trigger", calls.count { it.startsWith("ClickTrigger") } > 12)
    report("and ends on", ended)

    val isResumed = LocalLifecycleOwner.current.lifecycle.isResumed
    isResumed.value = false
    change(Icon.HEART, 60)
    report("ends while the screen is paused", ended)
    isResumed.value = true
    frames(60)
    report("ends once it is resumed", ended)

    withReducedMotion { change(Icon.HOME, 1) }
    report("a converted icon ends in one frame, with reduced motion", ended)
    report("after steps for a whole morph", machines().map { it.advanced.inWholeMilliseconds > 400 })

    icons = listOf(Icon.HOME)
    src = "original.riv"
    until { errors.isNotEmpty() }
    report("a file that was not converted", errors.single())

    src = Pack.FILE_NAME
    frames(1)
    icons = emptyList()
    until { open.isEmpty() }
    report("errors after leaving in mid-load", errors.size - 1)
}
